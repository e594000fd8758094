import { errorAt } from '../../core/errors.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import type { Parsed } from '../../protocol/format.ts';
import { PathTree } from '../shared/path-tree.ts';
import { readCsv, skipTotals } from '../shared/tables/csv.ts';
import { addOtherCells, headless, nameColumn, SAMPLE } from '../shared/tables/sheets.ts';
import { pathColumn } from './columns.ts';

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

  const tree = new PathTree();
  for (const row of rows) {
    const steps = (row.cells[column] ?? '')
      .replace(isNumbered ? /\.0?$/ : /^$/, '')
      .split(separator)
      .filter(Boolean);
    if (steps.length === 0) throw errorAt(`This row has no ${header[column] ?? 'path'}`, text, row.start, row.end);
    const node = steps.reduce<PlainNode | undefined>(
      (parent, step) => tree.child(parent, step.trim(), row),
      undefined,
    ) as PlainNode;
    node.label = row.cells[label] || node.label;
    node.value = row.cells[valueColumn] || undefined;
    node.range = { start: row.start, end: row.end };
    addOtherCells(node, header, row, [label, valueColumn]);
  }
  return { roots: tree.roots, notices };
}
