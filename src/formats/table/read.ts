import { errorAt } from '../../core/errors.ts';
import { shortened } from '../../core/text.ts';
import type { Parsed, ReadOptions } from '../../protocol/format.ts';
import { sampleLines } from '../shared/scan.ts';
import { type Csv, readCsv } from '../shared/tables/csv.ts';
import { skipFooter, withoutFooter } from '../shared/tables/footer.ts';
import { type Columns, findColumns, guessColumns, plainName } from '../shared/tables/parent-columns.ts';
import { linkRows } from '../shared/tables/parent-rows.ts';
import { headless } from '../shared/tables/sheets.ts';
import { isEdgeList, readEdges } from './arrows.ts';

/** Columns that no header names are guessed from this many rows. */
const GUESS_ROWS = 1000;
const FIRST_NAME = /^(?:first|given|fore)(?:name)?$|^fname$/;
const LAST_NAME = /^(?:last|family|sur)(?:name)?$|^lname$/;

/** CSV or TSV of id and parent. Other columns become details. */
export function readTable(text: string, options: ReadOptions): Parsed {
  if (isEdgeList(sampleLines(text))) return readEdges(text);
  const sheet = readCsv(text, (cells) => findColumns(cells) !== undefined);
  const columns = findColumns(sheet.header);
  if (!columns) return readUnnamed(text, sheet.header, options);
  if (sheet.rows.length === 0) sheet.notices.push('The table has a header but no rows.');
  return linked(sheet, withFullNames(sheet, columns), text, options);
}

function linked(sheet: Csv, columns: Columns, text: string, options: ReadOptions): Parsed {
  skipFooter(sheet, (name) => sheet.rows.some(({ cells }) => cells[columns.parent] === name));
  const { roots, notices } = linkRows(sheet.header, sheet.rows, columns, text, options);
  return {
    roots,
    notices: [...sheet.notices, ...notices],
    skipped: sheet.skipped,
    used: sheet.headerRow && [sheet.headerRow],
  };
}

/** Where a manager is named by first and last name, the two columns are joined in a third. */
function withFullNames({ header, rows }: Csv, columns: Columns): Columns {
  const [first, last] = [FIRST_NAME, LAST_NAME].map((kind) => header.findIndex((name) => kind.test(plainName(name))));
  if (first < 0 || last < 0) return columns;
  const parents = new Set(rows.map(({ cells }) => cells[columns.parent]));
  const join = [
    (cells: string[]): string => `${cells[first] ?? ''} ${cells[last] ?? ''}`.trim(),
    (cells: string[]): string => [cells[last], cells[first]].filter(Boolean).join(', '),
  ].find((each) => rows.some(({ cells }) => cells[first] && cells[last] && parents.has(each(cells))));
  if (!join) return columns;
  const label = rows.reduce((width, { cells }) => Math.max(width, cells.length), header.length);
  for (const { cells } of rows) cells[label] = join(cells);
  return { ...columns, label, id: columns.id === first || columns.id === last ? label : columns.id };
}

/** The first row is either a header in unknown words, or already data. */
function readUnnamed(text: string, likelyHeader: readonly string[], options: ReadOptions): Parsed {
  const sheet = readCsv(text, () => true);
  const { header, rows, notices } = sheet;
  const columns = guessColumns(withoutFooter([header, ...rows.slice(0, GUESS_ROWS).map(({ cells }) => cells)]));
  if (!columns) {
    const given = shortened(likelyHeader.join(', '), 60);
    throw errorAt(`A table needs columns for id and parent, and its header is "${given}"`, text, 0);
  }
  const { id, parent } = columns;
  const recurs = (cell: string): boolean => cell === header[id] || cell === header[parent];
  const isData = !header[parent] || rows.some(({ cells }) => recurs(cells[id]) || recurs(cells[parent]));
  const first = isData ? '' : ` The first row, "${shortened(header.join(', '))}", was taken as a header.`;
  notices.push(
    `No header names a parent, so column ${id + 1} was taken as the id and column ${parent + 1} as the parent.${first}`,
  );
  return linked(isData ? headless(sheet) : sheet, columns, text, options);
}
