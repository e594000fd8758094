import type { Range } from '../../../core/errors.ts';
import { bestFor, plainName } from '../../../core/field-roles.ts';
import type { PlainNode } from '../../../core/trees/plain.ts';
import type { Parsed } from '../../../protocol/format.ts';
import { addDetail } from '../nodes.ts';
import type { Csv, CsvRow } from './csv.ts';

/** Columns are told from this many rows. */
export const SAMPLE = 1_000;

export function addOtherCells(
  node: PlainNode,
  header: readonly string[],
  { cells }: CsvRow,
  used: readonly number[],
): void {
  cells.forEach((cell, column) => {
    if (cell && !used.includes(column)) addDetail(node, header[column] || `Column ${column + 1}`, cell);
  });
}

/** The sheet with its first row as data, for one that has no header. */
export function headless(sheet: Csv): Csv {
  const { headerRow, rows } = sheet;
  return { ...sheet, header: [], headerRow: undefined, rows: headerRow ? [headerRow, ...rows] : rows };
}

/** What a reader of a sheet says beside its trees. The header gives structure, wherever it is repeated. */
export function accountOf({ headerRow, rows, notices, skipped }: Csv): Omit<Parsed, 'roots'> {
  // What lies between the rows is such a repeat, a rule, or the count of rows that a database prints.
  const used: Range[] = [{ start: 0, end: headerRow?.end ?? rows[0]?.start ?? 0 }];
  rows.forEach(({ end }, at) => {
    const next = rows[at + 1]?.start ?? Infinity;
    if (next > end + 1) used.push({ start: end, end: next });
  });
  return { notices, skipped, used };
}

/** The column that names each row, if there is one beside `taken`. */
export function nameColumn(header: readonly string[], taken: number): number {
  const names = header.map((name, column) => (column === taken ? '' : plainName(name)));
  return bestFor('nameColumn', names);
}
