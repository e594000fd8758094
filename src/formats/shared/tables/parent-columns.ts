/** A header or key without its case and punctuation: `Parent ID` and `parent_id` are both `parentid`. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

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

const ABOVE = '(?:parent|manager|mgr|boss|supervisor|superior|reportsto|father)';
const ID = '(?:id|key|code|no|number)';

// In each list, the first pattern that any header matches wins.
const PARENT = [
  `${ABOVE}.{0,20}${ID}|id${ABOVE}|ppid`,
  `${ABOVE}s?(?:node|name|fullname|e?mail|login|username)?|(?:line|direct)manager`,
  'parent.{1,12}',
  'pid',
].map(whole);
const IDENTIFIER = ['id', `(?:node|child)${ID}|pid`, `.{1,20}id|${ID}`, `.{1,20}${ID}`].map(whole);
const CHILD = [
  'child(?:node|name)?',
  'node|employee|item',
  'name|label|title',
  '.{1,20}name',
  'e?mail|login|first',
].map(whole);
const LABEL = [
  'name|label',
  '(?:full|display|node|child|employee)name|employee|title|text|cmd|command',
  '.{1,20}name',
].map(whole);
const MENTIONS_PARENT = new RegExp(ABOVE);
const EDGE_HEADERS = [
  ['source', 'target'],
  ['from', 'to'],
];

function whole(pattern: string): RegExp {
  return new RegExp(`^(?:${pattern})$`);
}

/** `undefined` unless the header names a parent and something for it to refer to. */
export function findColumns(header: readonly string[]): Columns | undefined {
  const names = header.map(plainName);
  const taken: number[] = [];

  function take(patterns: readonly RegExp[]): number {
    const isFree = (name: string, index: number) =>
      !taken.includes(index) && (patterns === PARENT || !MENTIONS_PARENT.test(name));
    for (const pattern of patterns) {
      const index = names.findIndex((name, at) => isFree(name, at) && pattern.test(name));
      if (index < 0) continue;
      taken.push(index);
      return index;
    }
    return -1;
  }

  const parent = take(PARENT);
  if (parent < 0) {
    const pair = EDGE_HEADERS.find((ends) => ends.every((end) => names.includes(end)));
    return pair && { parent: names.indexOf(pair[0]), id: names.indexOf(pair[1]), label: -1, edges: true };
  }
  // `parent_category` refers to `category`, whatever other ids there are.
  const namesake = names[parent].startsWith('parent') ? names.indexOf(names[parent].slice(6) || '?') : -1;
  if (namesake >= 0) taken.push(namesake);
  const identifier = namesake >= 0 ? namesake : take(IDENTIFIER);
  const id = identifier >= 0 ? identifier : take(CHILD);
  if (id < 0) return undefined;
  const edges = identifier < 0 || names[id].startsWith('child');
  return { id, parent, label: CHILD[2].test(names[id]) ? -1 : take(LABEL), edges };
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
