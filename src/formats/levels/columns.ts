import { NUMBER } from '../shared/number.ts';
import { plainName } from '../shared/tables/parent-columns.ts';

const LEVEL =
  /^(?:level|lvl|lv|l|tier|depth|niveau|nivel|ebene|category|cat)\d+(?:name)?$|^(?:sub)*(?:category|group|task|topic|section|folder)$/;

const RANK =
  /^(?:domain|kingdom|phylum|class|order|family|genus|species|continent|region|country|state|province|city|division|department|team)$/;

/** The columns whose headings say that each is a level. */
export function namedLevels(header: readonly string[]): number[] {
  const names = header.map(plainName);
  const found = [LEVEL, RANK].map((kind) => names.flatMap((name, column) => (kind.test(name) ? [column] : [])));
  return found.find((columns) => columns.length > 1) ?? [];
}

/** Where no heading names a level, the levels are the columns of words, counted from the left. */
export function leadingWords(rows: readonly (readonly string[])[]): number[] {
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
export function isStaircase(rows: readonly (readonly string[])[], columns: readonly number[]): boolean {
  const steps = rows.map((cells) => columns.filter((column) => cells[column]));
  return (
    steps.some(([step]) => step > 0) &&
    steps.every(([step, more], at) => more === undefined && step <= (steps[at - 1]?.[0] ?? -1) + 1)
  );
}
