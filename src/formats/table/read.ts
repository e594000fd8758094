import { errorAt } from '../../core/errors.ts';
import { shortened } from '../../core/text.ts';
import type { Parsed, ReadOptions } from '../../protocol/format.ts';
import { sampleLines } from '../shared/scan.ts';
import { readCsv, skipTotals } from '../shared/tables/csv.ts';
import { findColumns, guessColumns } from '../shared/tables/parent-columns.ts';
import { linkRows } from '../shared/tables/parent-rows.ts';
import { isEdgeList, readEdges } from './arrows.ts';

/** Columns that no header names are guessed from this many rows. */
const GUESS_ROWS = 1000;

/** CSV or TSV of id and parent. Other columns become details. */
export function readTable(text: string, options: ReadOptions): Parsed {
  if (isEdgeList(sampleLines(text))) return readEdges(text);
  const { header, headerRow, rows, notices } = readCsv(text, (cells) => findColumns(cells) !== undefined);
  const columns = findColumns(header);
  if (!columns) return readUnnamed(text, header, options);

  if (rows.length === 0) notices.push('The table has a header but no rows.');
  skipTotals({ rows, notices }, (name) => rows.some(({ cells }) => cells[columns.parent] === name));
  return {
    ...withNotices(notices, linkRows(header, rows, columns, text, options)),
    unread: text.slice(0, headerRow?.start).trim().length,
  };
}

function withNotices(earlier: readonly string[], { roots, notices }: Parsed): Parsed {
  return { roots, notices: [...earlier, ...notices] };
}

/** The first row is either a header in unknown words, or already data. */
function readUnnamed(text: string, likelyHeader: readonly string[], options: ReadOptions): Parsed {
  const { header, headerRow, rows, notices } = readCsv(text, () => true);
  const columns = guessColumns([header, ...rows.slice(0, GUESS_ROWS).map(({ cells }) => cells)]);
  if (!columns) {
    const given = shortened(likelyHeader.join(', '), 60);
    throw errorAt(`A table needs columns for id and parent, and its header is "${given}"`, text, 0);
  }
  const { id, parent } = columns;
  notices.push(
    `No header names a parent, so column ${id + 1} was taken as the id and column ${parent + 1} as the parent.`,
  );

  const recurs = (cell: string) => cell === header[id] || cell === header[parent];
  const isData = !header[parent] || rows.some(({ cells }) => recurs(cells[id]) || recurs(cells[parent]));
  if (!isData) return withNotices(notices, linkRows(header, rows, columns, text, options));
  return withNotices(notices, linkRows([], headerRow ? [headerRow, ...rows] : rows, columns, text, options));
}
