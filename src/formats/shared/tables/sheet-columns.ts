import { NUMBER } from '../number.ts';
import { plainName } from './parent-columns.ts';

// Apart from the readers, so that a sheet can be recognised without loading its parser.

export type Cells = readonly string[];

const LEVEL =
  /^(?:level|lvl|lv|l|tier|depth|niveau|nivel|ebene|category|cat)\d+(?:name)?$|^(?:sub)*(?:category|group|task|topic|section|folder)$/;
const RANK =
  /^(?:domain|kingdom|phylum|class|order|family|genus|species|continent|region|country|state|province|city|division|department|team)$/;
const DEPTH = /^(?:outline|bom|indent|tree|hierarchy)?(?:level|lvl|depth|indent)$/;
const NAME = /name|title|label|text|task|part|item|description|heading|topic/;
const SEPARATORS = [' > ', '/', '\\', '::', '.', '>', '|', ':'];

/** The columns whose headings say that each is a level. */
export function namedLevels(header: Cells): number[] {
  const names = header.map(plainName);
  const found = [LEVEL, RANK].map((kind) => names.flatMap((name, column) => (kind.test(name) ? [column] : [])));
  return found.find((columns) => columns.length > 1) ?? [];
}

/** With no such headings: the columns of words from the left. */
export function leadingWords(rows: readonly Cells[]): number[] {
  const columns: number[] = [];
  const isWords = (column: number): boolean => {
    const filled = rows.map((cells) => cells[column]).filter(Boolean);
    // Under a single root, the first column is empty.
    return filled.length === 0 ? column === 0 : 2 * filled.filter((cell) => NUMBER.test(cell)).length <= filled.length;
  };
  while (isWords(columns.length)) columns.push(columns.length);
  return columns;
}

/** Whether each row fills one of these columns, at most one further right than the row above. */
export function isStaircase(rows: readonly Cells[], columns: readonly number[]): boolean {
  const steps = rows.map((cells) => columns.filter((column) => cells[column]));
  return (
    steps.some(([step]) => step > 0) &&
    steps.every(([step, more], at) => more === undefined && step <= (steps[at - 1]?.[0] ?? -1) + 1)
  );
}

/** A bill of materials writes `..2` for level 2. */
export function depthIn(cell: string = ''): number {
  return /^\.*\d{1,7}(?:\.0)?$/.test(cell) ? Number(cell.replace(/^\.+/, '')) : Number.NaN;
}

export function depthColumn(header: Cells): number {
  return header.length > 1 ? header.findIndex((name) => DEPTH.test(plainName(name))) : -1;
}

/** The column that names each row, if there is one beside `taken`. */
export function nameColumn(header: Cells, taken: number): number {
  const names = header.map((name, column) => (column === taken ? '' : plainName(name)));
  const exact = names.findIndex((name) => /^(?:name|title|label|taskname)$/.test(name));
  return exact >= 0 ? exact : names.findIndex((name) => NAME.test(name) && !/(?:id|no|number)$/.test(name));
}

/** A column such as `1.2.1`, `shop.fruit` or `a/b`, in which rows begin as others do. */
export function pathColumn(rows: readonly Cells[]): { column: number; separator: string } | undefined {
  for (let column = 0; column < Math.min(8, rows[0]?.length ?? 0); column++) {
    const cells = rows.map((each) => (each[column] ?? '').replace(/\.0?$/, ''));
    const all = new Set(cells);
    if (all.has('') || all.size < cells.length) continue;
    for (const separator of SEPARATORS) {
      const parents = cells.flatMap((cell) =>
        cell.lastIndexOf(separator) > 0 ? cell.slice(0, cell.lastIndexOf(separator)) : [],
      );
      const listed = parents.filter((parent) => all.has(parent)).length;
      // Prices and dates also hold such signs, so a path of numbers needs its parents listed.
      const areShared =
        !/^\d/.test(cells[0]) && parents.length === cells.length && 2 * new Set(parents).size <= parents.length + 1;
      if (2 * listed > parents.length || (areShared && !cells[0].includes('@'))) return { column, separator };
    }
  }
  return undefined;
}
