import { bestFor, type FieldRole, isSurely, plainName, suggests } from '../../../core/field-roles.ts';

/** The positions in a header of the columns that link rows into a tree. */
export interface Columns {
  readonly id: number;
  readonly parent: number;
  /** This is -1 if the id is also the label. */
  readonly label: number;
  /** The rows are edges, as under `child,parent`, so the root may have no row of its own. */
  readonly edges: boolean;
  /** A parent such as `0` is a node, and never a mark for "none". */
  readonly literalParents?: boolean;
}

const EDGE_HEADERS = [
  ['source', 'target'],
  ['from', 'to'],
];

/** `undefined` unless the header names a parent and something for it to refer to. */
export function findColumns(header: readonly string[]): Columns | undefined {
  const names = header.map(plainName);
  const taken: number[] = [];

  function take(role: FieldRole): number {
    const isFree = (name: string, index: number): boolean =>
      !taken.includes(index) && (role === 'parentColumn' || !suggests('aboutParent', name));
    const free = names.map((name, index) => (isFree(name, index) ? name : ''));
    const index = bestFor(role, free);
    taken.push(index);
    return index;
  }

  const parent = take('parentColumn');
  if (parent < 0) {
    const pair = EDGE_HEADERS.find((ends) => ends.every((end) => names.includes(end)));
    return pair && { parent: names.indexOf(pair[0]), id: names.indexOf(pair[1]), label: -1, edges: true };
  }
  // `parent_category` refers to `category`, whatever other ids there are.
  const namesake = names[parent].startsWith('parent') ? names.indexOf(names[parent].slice(6) || '?') : -1;
  if (namesake >= 0) taken.push(namesake);
  const identifier = namesake >= 0 ? namesake : take('idColumn');
  const id = identifier >= 0 ? identifier : take('childColumn');
  if (id < 0) return undefined;
  const edges = identifier < 0 || names[id].startsWith('child');
  return { id, parent, label: isSurely('nameColumn', names[id]) ? -1 : take('labelColumn'), edges };
}

/** Without known headers: the ids are a column of distinct values, to which another column refers. */
export function guessColumns(rows: readonly (readonly string[])[]): Columns | undefined {
  const width = Math.min(Math.max(...rows.map((cells) => cells.length)), 3);
  const columns = Array.from({ length: width }, (_, column) => rows.map((cells) => cells[column] ?? ''));
  for (let id = 0; id < width; id++) {
    const ids = new Set(columns[id]);
    if (ids.size < rows.length || ids.has('')) continue;
    const refers = (cells: string[]) =>
      cells.some((cell, row) => ids.has(cell) && cell !== columns[id][row]) ||
      (width === 2 && new Set(cells).size < cells.length);
    const parent = columns.findIndex((cells, column) => column !== id && refers(cells));
    if (parent < 0) continue;
    // In edges between nodes numbered from zero, the parent stands first, and 0 is the root.
    const literalParents = width === 2 && parent === 0 && columns[parent].every((cell) => /^\d+$/.test(cell));
    return { id, parent, label: width === 3 ? 3 - id - parent : -1, edges: true, literalParents };
  }
  return undefined;
}
