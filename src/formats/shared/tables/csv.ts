import type { Range } from '../../../core/errors.ts';
import type { Notice } from '../../../core/gaps.ts';
import { counted } from '../../../core/text.ts';
import { NumberList } from '../packed/number-list.ts';
import { indexIn } from '../scan.ts';
import { findDelimiter } from './delimiter.ts';
import { gridOf, HEADER_SEARCH } from './grid.ts';

export interface CsvRow {
  /** The cells are trimmed. There may be fewer or more than the header has. */
  readonly cells: string[];
  /** Offsets in the text, once its line ends are `\n`. */
  readonly start: number;
  readonly end: number;
  /** A blank row comes before this one. */
  readonly followsGap: boolean;
}

interface Heading {
  readonly header: string[];
  /** The header is also kept as a row, in case it turns out to be data. */
  readonly headerRow?: CsvRow;
  readonly notices: Notice[];
  /** The rows above the header, such as a title. Rows that are taken off the foot are added. */
  readonly skipped: Range[];
}

/** A table whose rows are made when they are asked for. */
export interface Sheet extends Heading {
  readonly count: number;
  row(at: number): CsvRow;
  /** A cell that is absent is empty. */
  cell(row: number, column: number): string;
  rangeOf(row: number): Range;
}

export interface Csv extends Heading {
  readonly rows: CsvRow[];
}

const DECIMAL_COMMA = /^[-+−]?\d+,\d+$/;

type IsHeader = (cells: readonly string[]) => boolean;

/** As `readSheet`, with every row made. */
export function readCsv(text: string, isHeader?: IsHeader): Csv {
  const { header, headerRow, notices, skipped, count, row } = readSheet(text, isHeader);
  return { header, headerRow, notices, skipped, rows: Array.from({ length: count }, (_, at) => row(at)) };
}

/**
 * Reads CSV, TSV, and the tables that Markdown and databases print. The header is the first row that `isHeader`
 * accepts, or else the first that is about as full as the rows below it.
 */
export function readSheet(given: string, isHeader?: IsHeader): Sheet {
  const unmarked = given.replace(/^\ufeff/, '');
  const text = unmarked.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked;
  const delimiter = findDelimiter(text);
  const grid = gridOf(text, delimiter);
  const rowOf = (at: number, cells: string[]): CsvRow => ({
    cells,
    start: grid.startOf(at),
    end: grid.endOf(at),
    followsGap: grid.followsGap(at),
  });
  const top = Array.from({ length: Math.min(grid.count, HEADER_SEARCH) }, (_, at) => rowOf(at, grid.cells(at)));
  const named = top.findIndex(({ cells }) => isHeader?.(cells));
  const headerAt = named >= 0 ? named : firstFullRow(top);
  const headerRow: CsvRow | undefined = top[headerAt];
  const header = headerRow?.cells ?? [];

  const kept = new NumberList(grid.count);
  // Only a row that holds the header's first word is spelled, to see whether it is a repeat.
  const [word] = header.length > 1 ? header[0].split('"') : [];
  for (let at = headerAt + 1, found = word === undefined ? Infinity : -1; at < grid.count; at++) {
    if (found < grid.startOf(at)) found = indexIn(text, word, grid.startOf(at));
    if (found > grid.endOf(at) || grid.cell(at, 0) !== header[0] || `${grid.cells(at)}` !== `${header}`) kept.push(at);
  }
  const rows = kept.numbers.subarray(0, kept.length);
  const notices: Notice[] = [];
  const repeats = grid.count - headerAt - 1 - rows.length;
  if (repeats > 0) notices.push(`Skipped ${counted(repeats, 'repeat')} of the header.`);

  // pandas prints its index under no heading.
  const isSpaced = delimiter === ' ';
  const isIndexed = (at: number): boolean =>
    text[grid.startOf(at)] !== ' ' && grid.cells(at).length === header.length + 1;
  if (isSpaced && rows.length > 0 && text[grid.startOf(headerAt)] === ' ' && rows.every(isIndexed))
    header.unshift('index');
  const width = header.length;
  const hasDecimalCommas =
    delimiter === ';' &&
    /\d,\d/.test(text) &&
    rows.some((at) => grid.cells(at).some((cell) => DECIMAL_COMMA.test(cell)));
  if (hasDecimalCommas) notices.push('Decimal commas were read as decimal points.');
  const pointed = (cell: string): string =>
    hasDecimalCommas && DECIMAL_COMMA.test(cell) ? cell.replace(',', '.') : cell;

  function cellsOf(row: number): string[] {
    const cells = grid.cells(rows[row]);
    // Between spaces, the last column takes all the words that are left.
    if (isSpaced && cells.length > width) cells.push(cells.splice(width - 1).join(' '));
    return hasDecimalCommas ? cells.map(pointed) : cells;
  }

  return {
    header: header.slice(0, header.findLastIndex(Boolean) + 1),
    headerRow,
    notices,
    skipped: top.slice(0, headerAt),
    count: rows.length,
    row: (at) => rowOf(rows[at], cellsOf(at)),
    cell: (row, column) =>
      isSpaced && column >= width - 1 ? (cellsOf(row)[column] ?? '') : pointed(grid.cell(rows[row], column)),
    rangeOf: (row) => ({ start: grid.startOf(rows[row]), end: grid.endOf(rows[row]) }),
  };
}

function firstFullRow(rows: readonly CsvRow[]): number {
  const counts = rows.map(({ cells }) => cells.filter(Boolean).length);
  const typical = counts.toSorted((a, b) => a - b)[counts.length >> 1];
  return counts.findIndex((count) => count * 2 > typical);
}
