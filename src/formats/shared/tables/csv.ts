import Papa from 'papaparse';
import { errorAt, type Range } from '../../../core/errors.ts';
import { checkNodeCount } from '../../../core/limits.ts';
import { counted } from '../../../core/text.ts';
import { forEachLine } from '../scan.ts';
import { findDelimiter, isRule } from './delimiter.ts';

interface CsvRow {
  /** The cells are trimmed. There may be fewer or more than the header has. */
  readonly cells: string[];
  /** The line that the row starts on, from 1. */
  readonly line: number;
  /** Offsets in the text, once its line ends are `\n`. */
  readonly start: number;
  readonly end: number;
  /** A blank row comes before this one. */
  readonly followsGap: boolean;
}

export interface Csv {
  readonly header: string[];
  /** The header is also kept as a row, in case it turns out to be data. */
  readonly headerRow?: CsvRow;
  readonly rows: CsvRow[];
  readonly notices: string[];
  /** The rows above the header, such as a title. Rows that are taken off the foot are added. */
  readonly skipped: Range[];
}

/** A header is looked for among this many rows. */
const HEADER_SEARCH = 50;
const DECIMAL_COMMA = /^[-+−]?\d+,\d+$/;
/** What psql and MySQL print below a result. */
const ROW_COUNT = /^\(\d+ rows?\)$|^\d+ rows? in set/;

/**
 * Reads CSV, TSV, and the tables that Markdown and databases print. The header is the first row that `isHeader`
 * accepts, or else the first that is about as full as the rows below it.
 */
export function readCsv(given: string, isHeader?: (cells: readonly string[]) => boolean): Csv {
  const text = given.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const delimiter = findDelimiter(text);
  const all = splitRows(text, delimiter);
  if (all.length === 0) return { header: [], rows: [], notices: [], skipped: [] };

  const top = all.slice(0, HEADER_SEARCH);
  const named = top.findIndex(({ cells }) => isHeader?.(cells));
  const headerAt = named >= 0 ? named : firstFullRow(top);
  const header = all[headerAt].cells;
  const isRepeat = ({ cells }: CsvRow) => cells[0] === header[0] && header.length > 1 && `${cells}` === `${header}`;
  const rows = all.filter((row, index) => index > headerAt && !isRepeat(row));

  // pandas prints its index under no heading.
  const hasIndex = delimiter === ' ' && text[all[headerAt].start] === ' ' && rows.length > 0;
  if (hasIndex && rows.every(({ cells, start }) => text[start] !== ' ' && cells.length === header.length + 1))
    header.unshift('index');
  for (const { cells } of delimiter === ' ' ? rows : []) {
    if (cells.length > header.length) cells.push(cells.splice(header.length - 1).join(' '));
  }

  const notices: string[] = [];
  const repeats = all.length - headerAt - 1 - rows.length;
  if (repeats > 0) notices.push(`Skipped ${counted(repeats, 'repeat')} of the header.`);
  if (delimiter === ';' && pointDecimals(rows)) notices.push('Decimal commas were read as decimal points.');
  return {
    header: header.slice(0, header.findLastIndex(Boolean) + 1),
    headerRow: all[headerAt],
    rows,
    notices,
    skipped: all.slice(0, headerAt),
  };
}

/** The rows that hold anything. */
function splitRows(text: string, delimiter: string): CsvRow[] {
  const lineStarts: number[] = [];
  let filledLines = 0;
  forEachLine(text, (start, end) => {
    lineStarts.push(start);
    if (end > start) checkNodeCount(++filledLines - HEADER_SEARCH);
  });
  lineStarts.push(text.endsWith('\n') ? text.length : text.length + 1);

  const spaced = delimiter === ' ';
  const parse = (quoting: boolean): Papa.ParseResult<string[]> =>
    Papa.parse<string[]>(quoting ? tightenQuotes(text, delimiter) : text, {
      delimiter,
      newline: '\n',
      fastMode: !quoting,
    });
  // A table of bars has no quoting. Tabs have it only from a spreadsheet, which quotes whole cells.
  let hasQuotes = text.includes('"') && !/^\s*[|│]/m.test(text.slice(0, 2_000));
  let { data, errors } = parse(hasQuotes);
  if (errors.length > 0 && '\t|'.includes(delimiter)) {
    hasQuotes = false;
    ({ data, errors } = parse(hasQuotes));
  }
  const rows: CsvRow[] = [];
  let line = 1;
  let followsGap = false;
  data.forEach((raw, index) => {
    const start = lineStarts[line - 1];
    if (index === errors[0]?.row) {
      const fault = errors[0].code === 'MissingQuotes' ? 'is never closed' : 'has text after its closing quote';
      throw errorAt(`A quoted field in this row ${fault}`, text, start);
    }
    const height = hasQuotes ? raw.join('').split('\n').length : 1;
    for (let column = 0; column < raw.length; column++) raw[column] = raw[column].trim();
    // The outer bars of a Markdown table are no columns.
    const cells = spaced
      ? raw.filter(Boolean)
      : '|│'.includes(delimiter) && text[start] === delimiter
        ? raw.slice(1)
        : raw;
    if (!isFiller(cells, rows.length))
      rows.push({ cells, line, start, end: lineStarts[line - 1 + height] - 1, followsGap });
    followsGap = !cells.some(Boolean);
    line += height;
  });
  return rows;
}

/** In `a, "b, c"` the quotes are meant as quotes, though the standard has no space before them. */
function tightenQuotes(text: string, delimiter: string): string {
  if (delimiter === ' ') return text;
  return text.replace(new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*")`, 'gm'), '$1$2');
}

function isFiller(cells: readonly string[], rowsSoFar: number): boolean {
  const first = cells.find(Boolean);
  if (first === undefined) return true;
  if (first.length < 3) return false;
  if (rowsSoFar === 0 && /^sep=/i.test(first)) return true;
  return (cells.length === 1 && ROW_COUNT.test(first)) || (isRule(first) && isRule(cells.join('')));
}

function firstFullRow(rows: readonly CsvRow[]): number {
  const counts = rows.map(({ cells }) => cells.filter(Boolean).length);
  const typical = counts.toSorted((a, b) => a - b)[counts.length >> 1];
  return counts.findIndex((count) => count * 2 > typical);
}

function pointDecimals(rows: readonly CsvRow[]): boolean {
  let changed = false;
  for (const { cells } of rows) {
    cells.forEach((cell, column) => {
      if (!DECIMAL_COMMA.test(cell)) return;
      cells[column] = cell.replace(',', '.');
      changed = true;
    });
  }
  return changed;
}
