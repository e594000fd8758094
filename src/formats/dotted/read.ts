import { plainName } from '../../core/field-roles.ts';
import { errorAt } from '../../core/places.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import type { Parsed } from '../../protocol/format.ts';
import { addDetail } from '../shared/nodes.ts';
import { NUMBER } from '../shared/number.ts';
import { PathTree } from '../shared/path-tree.ts';
import { readCsv } from '../shared/tables/csv.ts';
import { skipFooter } from '../shared/tables/footer.ts';
import { accountOf, addOtherCells, headless, nameColumn, SAMPLE } from '../shared/tables/sheets.ts';
import { namedPathColumn, type PathColumn, pathColumn, pathHeading } from './columns.ts';

/** A column of section numbers, dotted ids or paths. A step that has no row of its own is made. */
export function readPathColumn(text: string): Parsed {
  const whole = readCsv(text, (cells) => pathHeading(cells) >= 0);
  skipFooter(whole);
  const sample = whole.rows.slice(0, SAMPLE).map(({ cells }) => cells);
  const withFirst = pathColumn([whole.header, ...sample]);
  const named = namedPathColumn(whole.header, sample);
  const isData = !named && withFirst && isPathLike(whole.header[withFirst.column], withFirst, sample);
  const found = isData ? withFirst : (pathColumn(sample) ?? named);
  if (!found) throw errorAt('No column holds section numbers, dotted ids or paths', text, 0);
  const sheet = isData ? headless(whole) : whole;
  const { header, rows } = sheet;
  const { column, separator } = found;
  const isNumbered = /^\d[^/\\]*$/.test(rows[0].cells[column]) && !/[/\\]/.test(separator);
  const label = nameColumn(header, column) >= 0 || !isNumbered ? nameColumn(header, column) : Number(column === 0);
  const isSized =
    header.length === 0 &&
    !isNumbered &&
    rows.every(({ cells }) => cells.length === 2 && NUMBER.test(cells[1 - column]));
  const valueColumn = isSized
    ? 1 - column
    : header.findIndex((name) => /^(?:value|(?:file)?size(?:[kmg]?b|bytes)?|bytes|length)$/.test(plainName(name)));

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
    // Of two rows with one path, the later names the node, and the earlier goes to its details.
    if (node.details && row.cells[label]) addDetail(node, header[label] || 'Name', node.label);
    if (node.value && row.cells[valueColumn]) addDetail(node, header[valueColumn] || 'Value', node.value);
    node.label = row.cells[label] || node.label;
    node.value = row.cells[valueColumn] || node.value;
    node.range = { start: row.start, end: row.end };
    addOtherCells(node, header, row, [label, valueColumn]);
  }
  return { roots: tree.roots, ...accountOf(sheet) };
}

/** Whether the first row's cell is itself a path, and no heading. */
function isPathLike(cell: string, { column, separator }: PathColumn, rows: readonly (readonly string[])[]): boolean {
  const isFile = /[/\\]/.test(separator) && /[/\\]|\.\w+$/.test(cell);
  return isFile || rows.some((cells) => cells[column].startsWith(cell.split(separator)[0] + separator));
}
