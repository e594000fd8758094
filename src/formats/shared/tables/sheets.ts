import { errorAt } from '../../../core/errors.ts';
import { shortened } from '../../../core/text.ts';
import type { PlainNode } from '../../../core/trees/plain.ts';
import { Nesting } from '../nesting.ts';
import { addDetail, nodeAt, type Parsed } from '../nodes.ts';
import { Branches } from '../path-tree.ts';
import { type Csv, readCsv, skipTotals } from './csv.ts';
import {
  type Cells,
  depthColumn,
  depthIn,
  isStaircase,
  leadingWords,
  nameColumn,
  namedLevels,
  pathColumn,
} from './sheet-columns.ts';

/** Columns are told from this many rows. */
const SAMPLE = 1_000;

type Row = Csv['rows'][number];

function describe(node: PlainNode, header: Cells, { cells }: Row, used: readonly number[]): void {
  cells.forEach((cell, column) => {
    if (cell && !used.includes(column)) addDetail(node, header[column] || `Column ${column + 1}`, cell);
  });
}

/** The sheet with its first row as data, for one that has no header. */
function headless({ headerRow, rows, notices }: Csv): Csv {
  return { header: [], rows: headerRow ? [headerRow, ...rows] : rows, notices };
}

/** A column a level. Each row is a whole path, or leaves out the cells that the row above has. */
export function readLevels(text: string): Parsed {
  let sheet = readCsv(text, (cells) => namedLevels(cells).length > 0);
  let columns = namedLevels(sheet.header);
  if (columns.length === 0) {
    const whole = readCsv(text, () => true);
    const sample = headless(whole)
      .rows.slice(0, SAMPLE)
      .map(({ cells }) => cells);
    columns = leadingWords(sample.slice(1));
    const isData =
      isStaircase(sample, columns) ||
      (sample.slice(1).some((cells) => !cells[0] || cells[0] === sample[0][0]) &&
        !isStaircase(sample.slice(1), columns));
    sheet = isData ? headless(whole) : whole;
    if (!isData)
      sheet.notices.push(
        `The columns were taken as levels, under the header "${shortened(whole.header.join(', '), 60)}".`,
      );
  }
  if (columns.length < 2) throw errorAt('Expected two or more columns, one for each level', text, 0);
  skipTotals(sheet, (name) => sheet.rows.at(-2)?.cells.includes(name) === true);

  const branches = new Branches();
  let path: PlainNode[] = [];
  for (const row of sheet.rows) {
    const names = columns.map((column) => row.cells[column] ?? '');
    const first = names.findIndex(Boolean);
    if (first < 0 || first > path.length)
      throw errorAt('This row has nothing above it to go under', text, row.start, row.end);
    path = path.slice(0, first);
    for (const name of names.filter(Boolean)) {
      const start = row.start + Math.max(0, text.slice(row.start, row.end).indexOf(name));
      path.push(branches.child(path.at(-1), name, { start, end: start + name.length }));
    }
    describe(path[path.length - 1], sheet.header, row, columns);
  }
  return { roots: branches.roots, notices: sheet.notices };
}

/** Rows in preorder, with a column that gives each one's depth. */
export function readDepths(text: string): Parsed {
  const named = readCsv(text, (cells) => depthColumn(cells) >= 0);
  const { header, rows, notices } = depthColumn(named.header) >= 0 ? named : headless(readCsv(text, () => true));
  const column = Math.max(0, depthColumn(header));
  const label = nameColumn(header, column) >= 0 ? nameColumn(header, column) : Number(column === 0);
  skipTotals(
    { rows, notices },
    (name) =>
      rows.at(-1)?.cells[label] === name &&
      depthIn(rows.at(-1)?.cells[column]) <= depthIn(rows.at(-2)?.cells[column]) + 1,
  );
  const nesting = new Nesting();
  let previous = Infinity;
  for (const row of rows) {
    const depth = depthIn(row.cells[column]);
    if (Number.isNaN(depth)) throw errorAt('The depth of this row is no whole number', text, row.start, row.end);
    if (depth > previous + 1)
      throw errorAt(`This row is at depth ${depth}, under one at ${previous}`, text, row.start, row.end);
    const node = nodeAt(row.cells[label] ?? '', row.start, row.end);
    describe(node, header, row, [column, label]);
    nesting.add(node, depth);
    previous = depth;
  }
  return { roots: nesting.roots, notices };
}

/** A column of section numbers, dotted ids or paths. A step that has no row of its own is made. */
export function readPathColumn(text: string): Parsed {
  const whole = readCsv(text);
  const sample = whole.rows.slice(0, SAMPLE).map(({ cells }) => cells);
  const withFirst = pathColumn([whole.header, ...sample]);
  const isData =
    withFirst &&
    sample.some((cells) =>
      cells[withFirst.column].startsWith(
        whole.header[withFirst.column].split(withFirst.separator)[0] + withFirst.separator,
      ),
    );
  const found = isData ? withFirst : pathColumn(sample);
  if (!found) throw errorAt('No column holds section numbers, dotted ids or paths', text, 0);
  const { header, rows, notices } = isData ? headless(whole) : whole;
  skipTotals({ rows, notices });
  const { column, separator } = found;
  const isNumbered = /^\d/.test(rows[0].cells[column]);
  const label = nameColumn(header, column) >= 0 || !isNumbered ? nameColumn(header, column) : Number(column === 0);
  const valueColumn = header.findIndex((name) => /^(?:value|size)$/i.test(name));

  const branches = new Branches();
  for (const row of rows) {
    const steps = (row.cells[column] ?? '')
      .replace(isNumbered ? /\.0?$/ : /^$/, '')
      .split(separator)
      .filter(Boolean);
    if (steps.length === 0) throw errorAt(`This row has no ${header[column] ?? 'path'}`, text, row.start, row.end);
    const node = steps.reduce<PlainNode | undefined>(
      (parent, step) => branches.child(parent, step.trim(), row),
      undefined,
    ) as PlainNode;
    node.label = row.cells[label] || node.label;
    node.value = row.cells[valueColumn] || undefined;
    node.range = { start: row.start, end: row.end };
    describe(node, header, row, [label, valueColumn]);
  }
  return { roots: branches.roots, notices };
}
