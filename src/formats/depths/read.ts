import { errorAt } from '../../core/places.ts';
import type { Parsed } from '../../protocol/format.ts';
import { Nesting } from '../shared/nesting.ts';
import { nodeAt } from '../shared/nodes.ts';
import { readCsv } from '../shared/tables/csv.ts';
import { skipFooter } from '../shared/tables/footer.ts';
import { accountOf, addOtherCells, headless, nameColumn } from '../shared/tables/sheets.ts';
import { depthColumn, depthIn } from './columns.ts';

/** Rows in preorder, with a column that gives each one's depth. */
export function readDepths(text: string): Parsed {
  const named = readCsv(text, (cells) => depthColumn(cells) >= 0);
  const sheet = depthColumn(named.header) >= 0 ? named : headless(readCsv(text, () => true));
  const { header, rows } = sheet;
  const column = Math.max(0, depthColumn(header));
  const label = nameColumn(header, column) >= 0 ? nameColumn(header, column) : Number(column === 0);
  skipFooter(sheet, (_, at) => depthIn(rows[at].cells[column]) <= depthIn(rows[at - 1]?.cells[column]) + 1);
  const nesting = new Nesting();
  let previous = Infinity;
  for (const row of rows) {
    const depth = depthIn(row.cells[column]);
    if (Number.isNaN(depth)) throw errorAt('The depth of this row is no whole number', text, row.start, row.end);
    if (depth > previous + 1)
      throw errorAt(`This row is at depth ${depth}, under one at ${previous}`, text, row.start, row.end);
    const node = nodeAt(row.cells[label] ?? '', row.start, row.end);
    addOtherCells(node, header, row, [column, label]);
    nesting.add(node, depth);
    previous = depth;
  }
  return { roots: nesting.roots, ...accountOf(sheet) };
}
