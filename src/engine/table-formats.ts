import { InputError } from '../core/errors.ts';
import { LIMITS } from '../core/limits.ts';
import { withCommas } from '../core/text.ts';
import { escapeTex } from '../formats/tikz/tex.ts';
import type { Table } from '../protocol/table.ts';

/** A table as rows of text, the first of which has the headings. A cell may have several lines. */
interface Grid {
  readonly title: string;
  readonly rows: readonly (readonly string[])[];
}

interface TableFormat {
  readonly id: string;
  readonly title: string;
  readonly extension: string;
  write(grid: Grid, isAlone: boolean): string;
}

const widthOf = (text: string): number => [...text].length;

function asText({ title, rows }: Grid): string {
  const lines = rows.flatMap((row) => {
    const cells = row.map((cell) => cell.split('\n'));
    const height = cells.reduce((most, { length }) => Math.max(most, length), 1);
    return Array.from({ length: height }, (_, line) => cells.map((cell) => cell[line] ?? ''));
  });
  const widths = rows[0].map((_, column) =>
    lines.reduce((most, line) => Math.max(most, widthOf(line[column] ?? '')), 1),
  );
  const padded = [lines[0], widths.map((width) => '-'.repeat(width)), ...lines.slice(1)].map((line) =>
    line
      .map((cell, column) => cell + ' '.repeat(widths[column] - widthOf(cell)))
      .join('  ')
      .trimEnd(),
  );
  return `${title}\n${padded.join('\n')}\n`;
}

/** A spreadsheet would run a cell such as `+ id $` as a formula, so such a cell begins with a space. */
function csvField(cell: string): string {
  const inert = /^[=+\-@]./s.test(cell) && Number.isNaN(Number(cell)) ? ` ${cell}` : cell;
  return /^\s|[",\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function asCsv({ title, rows }: Grid, isAlone: boolean): string {
  return [...(isAlone ? [] : [[title]]), ...rows].map((row) => `${row.map(csvField).join(',')}\n`).join('');
}

function asLatex({ title, rows }: Grid): string {
  const cellOf = (cell: string): string => {
    const lines = cell.split('\n').map((line) => escapeTex(line.trim()));
    return lines.length > 1 ? `\\begin{tabular}[t]{@{}l@{}}{}${lines.join(' \\\\{} ')}\\end{tabular}` : lines[0];
  };
  // The braces keep a row that begins with `*` or `[` from being read as an option of the line break before it.
  const [head, ...body] = rows.map(
    (row) =>
      `  ${row
        .map(cellOf)
        .join(' & ')
        .replace(/^(?=[*[])/, '{}')} \\\\`,
  );
  const columns = rows[0].map(() => 'l').join('|');
  return [
    `% ${title.replace(/\s/g, ' ')}`,
    `\\begin{tabular}{${columns}}`,
    `${head} \\hline`,
    ...body,
    '\\end{tabular}',
    '',
  ].join('\n');
}

function gridOf<Node>(table: Table<Node>): Grid {
  const { title, columns, length } = table;
  if (length * (columns?.length ?? 1) > LIMITS.nodes)
    throw new InputError(`The table "${title}" is too large to write: the limit is ${withCommas(LIMITS.nodes)} cells`);
  const rows = Array.from({ length }, (_, index) => table.row(index));
  const names = rows.map(({ name }, index) => name ?? String(index));
  if (!columns) return { title, rows: [names, rows.map(({ cells }) => cells[0].text)] };
  const hasNames = rows.some(({ name }) => name !== undefined);
  const body = rows.map(({ cells }, index) => [...(hasNames ? [names[index]] : []), ...cells.map(({ text }) => text)]);
  return { title, rows: [[...(hasNames ? [''] : []), ...columns], ...body] };
}

/** The ways to write the tables that stand beside a tree. */
export const TABLE_FORMATS: readonly TableFormat[] = [
  { id: 'table', title: 'Tables as text', extension: 'txt', write: asText },
  { id: 'csv', title: 'Tables as CSV', extension: 'csv', write: asCsv },
  { id: 'latex', title: 'Tables as LaTeX', extension: 'tex', write: asLatex },
];

export function writeTables<Node>(tables: readonly Table<Node>[], { write }: TableFormat): string {
  if (tables.length === 0) throw new InputError('There is no table beside this tree. Run an operation that makes one');
  return tables.map((table) => write(gridOf(table), tables.length === 1)).join('\n');
}

/**
 * An export as it is saved in a file. Excel reads CSV as UTF-8 only after a byte-order mark. Standard output and the
 * clipboard get none, since the next program would take it for a part of the first heading.
 */
export function asSaved(text: string, extension: string): string {
  return extension === 'csv' ? `\uFEFF${text}` : text;
}
