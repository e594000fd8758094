import { isSurely, plainName } from '../../core/field-roles.ts';
import { NUMBER } from '../shared/number.ts';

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

/** Headings of what the last level holds. */
const ITEM =
  /^(?:item|product|article|sku|task|subtask|activity|employee|member|person|topic|page|file|part|model|account)(?:name|title)?$/;
const REMARK = /^(?:notes?|comments?|remarks?|status|description|date|url|link)$/;

/**
 * All the levels of a sheet whose headings name some, from the top down. Beside the named columns, a column of words is
 * a level if its heading says that it holds the items, if it tells equal paths apart, or if it groups the first level.
 */
export function levelColumns(header: readonly string[], rows: readonly (readonly string[])[]): number[] {
  const names = header.map(plainName);
  const pathCount = (columns: readonly number[]): number =>
    new Set(rows.map((cells) => columns.map((column) => cells[column] ?? '').join('\n'))).size;
  const columns = inRankOrder(namedLevels(header), names, (column) =>
    rows.every((cells) => cells[column]) ? pathCount([column]) : Number.NaN,
  );
  const others = names.flatMap((name, column) => {
    const cells = rows.map((each) => each[column]).filter(Boolean);
    const isWords = 2 * cells.filter((cell) => /^\D*\p{L}|\p{L}{4}/u.test(cell)).length > cells.length;
    return isWords && !columns.includes(column) && !REMARK.test(name) ? [column] : [];
  });
  const isFull = rows.every((cells) => cells[columns[0]]);
  const isLeaf = (column: number): boolean => ITEM.test(names[column]) || isSurely('nameColumn', names[column]);
  for (let column = Math.min(...columns) - 1; isFull && others.includes(column) && !isLeaf(column); column--) {
    if (pathCount([column]) >= rows.length || pathCount([column, columns[0]]) > pathCount([columns[0]])) break;
    columns.unshift(column);
  }
  const splits = (above: readonly number[], column: number): boolean =>
    pathCount([...above, column]) > pathCount(above) && !isStaircase(rows, above);
  for (const column of isFull ? others : []) {
    // Between two levels, a column that only says more of the one before it is no level.
    const at = columns.indexOf(column - 1) + 1;
    if (at > 0 && columns[at] > column && splits(columns.slice(0, at), column)) columns.splice(at, 0, column);
  }
  for (let next = Math.max(...columns) + 1; others.includes(next) && !isLeaf(next); next++) {
    // Where the items have a column, only what stands between it and the levels can be another level.
    const isPastItems = others.some((column) => isLeaf(column) && column < next);
    if (isPastItems || !splits(columns, next)) break;
    columns.push(next);
  }
  const next = Math.max(...columns) + 1;
  const leaf =
    others.includes(next) && isLeaf(next) ? next : others.find((column) => isLeaf(column) && !columns.includes(column));
  if (leaf === undefined) return columns;
  const standsAlone = rows.some((cells) => cells[leaf] && columns.every((column) => !cells[column]));
  return (leaf === next && ITEM.test(names[leaf])) || splits(columns, leaf) || standsAlone
    ? [...columns, leaf]
    : columns;
}

/** Numbered levels go by their numbers, and `subcategory` comes after `category`. Other ranks may be listed upwards. */
function inRankOrder(columns: number[], names: readonly string[], distinct: (column: number) => number): number[] {
  const numberOf = (column: number): number => Number(/\d+/.exec(names[column])?.[0]);
  if (columns.every((column) => numberOf(column) >= 0)) return columns.sort((a, b) => numberOf(a) - numberOf(b));
  const stems = columns.map((column) => names[column].replace(/^(?:sub)+/, ''));
  if (new Set(stems).size === 1) return columns.sort((a, b) => names[a].length - names[b].length);
  const counts = columns.map(distinct);
  const isUpwards =
    counts[0] > counts[counts.length - 1] && counts.every((count, at) => at === 0 || count <= counts[at - 1]);
  return isUpwards ? columns.reverse() : columns;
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
