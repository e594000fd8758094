import { plainName } from '../../core/field-roles.ts';
import { gap } from '../../core/gaps.ts';
import { errorAt } from '../../core/places.ts';
import { shortened } from '../../core/text.ts';
import type { Parsed, ReadOptions } from '../../protocol/format.ts';
import { sampleLines } from '../shared/scan.ts';
import { readSheet, type Sheet } from '../shared/tables/csv.ts';
import { footerOf, withoutFooter } from '../shared/tables/footer.ts';
import { type Columns, findColumns, guessColumns } from '../shared/tables/parent-columns.ts';
import { linkRows } from '../shared/tables/parent-rows.ts';
import { isEdgeList, readEdges } from './arrows.ts';

/** Columns that no header names are guessed from this many rows. */
const GUESS_ROWS = 1000;
/** No text has so many columns. */
const FULL_NAME = 2 ** 30;
const FIRST_NAME = /^(?:first|given|fore)(?:name)?$|^fname$/;
const LAST_NAME = /^(?:last|family|sur)(?:name)?$|^lname$/;

/** CSV or TSV of id and parent. Other columns become details. */
export function readTable(text: string, options: ReadOptions): Parsed {
  if (isEdgeList(sampleLines(text))) return readEdges(text, options);
  const sheet = readSheet(text, (cells) => findColumns(cells) !== undefined);
  const columns = findColumns(sheet.header);
  if (!columns) return readUnnamed(text, sheet.header, options);
  if (sheet.count === 0) sheet.notices.push('The table has a header but no rows.');
  return linked(...withFullNames(sheet, columns), text, options);
}

function linked(sheet: Sheet, columns: Columns, text: string, options: ReadOptions): Parsed {
  const footer = footerOf(sheet, (name, at) => someRow(at + 1, (row) => sheet.cell(row, columns.parent) === name));
  const rows = { ...sheet, count: sheet.count - footer.length, widthOf: (row: number) => sheet.row(row).cells.length };
  const { roots, notices } = linkRows(rows, columns, text, options);
  return {
    roots,
    notices: [...sheet.notices, ...notices],
    skipped: [...sheet.skipped, ...footer],
    used: sheet.headerRow && [sheet.headerRow],
  };
}

function someRow(count: number, holds: (row: number) => boolean): boolean {
  for (let row = 0; row < count; row++) if (holds(row)) return true;
  return false;
}

/** Where a manager is named by first and last name, the two columns are joined in a third. */
function withFullNames(sheet: Sheet, columns: Columns): [Sheet, Columns] {
  const { header, count, cell } = sheet;
  const [first, last] = [FIRST_NAME, LAST_NAME].map((kind) => header.findIndex((name) => kind.test(plainName(name))));
  if (first < 0 || last < 0) return [sheet, columns];
  const parents = new Set(Array.from({ length: count }, (_, row) => cell(row, columns.parent)));
  const join = [
    (row: number): string => `${cell(row, first)} ${cell(row, last)}`.trim(),
    (row: number): string => [cell(row, last), cell(row, first)].filter(Boolean).join(', '),
  ].find((each) => someRow(count, (row) => !!cell(row, first) && !!cell(row, last) && parents.has(each(row))));
  if (!join) return [sheet, columns];
  return [
    { ...sheet, cell: (row, column) => (column === FULL_NAME ? join(row) : cell(row, column)) },
    { ...columns, label: FULL_NAME, id: columns.id === first || columns.id === last ? FULL_NAME : columns.id },
  ];
}

/** The sheet with its header as the first row of data. */
function withHeaderAsRow(sheet: Sheet): Sheet {
  const { headerRow: first } = sheet;
  if (!first) return sheet;
  return {
    ...sheet,
    header: [],
    headerRow: undefined,
    count: sheet.count + 1,
    row: (at) => (at > 0 ? sheet.row(at - 1) : first),
    cell: (row, column) => (row > 0 ? sheet.cell(row - 1, column) : (first.cells[column] ?? '')),
    rangeOf: (row) => (row > 0 ? sheet.rangeOf(row - 1) : { start: first.start, end: first.end }),
  };
}

/** The first row is either a header in unknown words, or already data. */
function readUnnamed(text: string, likelyHeader: readonly string[], options: ReadOptions): Parsed {
  const sheet = readSheet(text, () => true);
  const { header, count, notices } = sheet;
  const sample = Array.from({ length: Math.min(count, GUESS_ROWS) }, (_, at) => sheet.row(at).cells);
  const columns = guessColumns(withoutFooter([header, ...sample]));
  if (!columns) {
    const given = shortened(likelyHeader.join(', '), 60);
    throw errorAt(`A table needs columns for id and parent, and its header is "${given}"`, text, 0);
  }
  const { id, parent } = columns;
  const recurs = (cell: string): boolean => cell === header[id] || cell === header[parent];
  const isData =
    !header[parent] || someRow(count, (row) => recurs(sheet.cell(row, id)) || recurs(sheet.cell(row, parent)));
  const first = isData ? '' : ` The first row, "${shortened(header.join(', '))}", was taken as a header.`;
  notices.push(
    gap(
      'guess',
      `No header names a parent, so column ${id + 1} was taken as the id and column ${parent + 1} as the parent.${first}`,
    ),
  );
  return linked(isData ? withHeaderAsRow(sheet) : sheet, columns, text, options);
}
