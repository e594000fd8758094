import { InputError, placeAt, type Range } from '../../../core/errors.ts';
import { checkNodeCount } from '../../../core/limits.ts';
import { counted, shortened } from '../../../core/text.ts';
import type { Parsed, ReadOptions } from '../../../protocol/format.ts';
import { addDetail, addMention, nodeAt, type OpenNode } from '../nodes.ts';
import { IdIndex } from './id-index.ts';
import { type Columns, plainName } from './parent-columns.ts';

export interface Row {
  /** A cell that is absent is empty. */
  readonly cells: readonly (string | undefined)[];
  readonly start: number;
  readonly end: number;
  /** Where the parent is named, if that is outside the row's own text. */
  readonly parentRange?: Range;
}

/** What stands for "no parent", unless a row has it as its id. */
export const NO_PARENT = /^(?:|null|none|nil|nan|#?n\/?a|\\n|\(null\)|[-–—#]|(?:0|-1)(?:\.0+)?)$/i;
const AS_ROOTS = { title: 'Draw such rows as roots', setting: 'orphans', value: 'roots' };
const ROOT = -1;
const LONGEST_CYCLE_SHOWN = 6;

/** Links rows of id and parent, in any order. Siblings keep the order of their rows. */
export function linkRows(
  header: readonly string[],
  rows: readonly Row[],
  columns: Columns,
  text: string,
  options: ReadOptions = {},
): Parsed {
  checkNodeCount(rows.length);
  const idOf = (index: number) => rows[index].cells[columns.id] ?? '';
  const fault = (cause: string, index: number) => rowError(cause, rows[index], text);

  const indexes = new IdIndex(rows.length);
  const nodes = rows.map((row, index) => {
    const id = idOf(index);
    if (id === '') throw fault(`This row has no ${header[columns.id] ?? 'id'}`, index);
    const first = indexes.get(id);
    if (first !== undefined) {
      const { line } = placeAt(text, rows[first].start);
      throw fault(`The id "${shortened(id)}" is repeated: it is also on line ${line}`, index);
    }
    indexes.set(index, id);
    return nodeOfRow(row, header, columns);
  });

  const findLoosely = looseFinder(indexes, nodes, rows, header);
  const strays: number[] = [];
  const parents = new Int32Array(rows.length).fill(ROOT);
  const roots: OpenNode[] = [];
  rows.forEach(({ cells, parentRange }, index) => {
    const name = cells[columns.parent] ?? '';
    const parent = indexes.get(name) ?? (columns.literalParents ? undefined : findLoosely(name));
    if (parent === undefined) strays.push(index);
    else if (parent === ROOT || parent === index) roots.push(nodes[index]);
    else {
      parents[index] = parent;
      nodes[parent].children.push(nodes[index]);
      if (parentRange) addMention(nodes[parent], parentRange);
    }
  });

  const parentName = (index: number) => rows[index].cells[columns.parent] ?? '';
  const notices: string[] = [];
  if (strays.length > 0 && (roots.length > 0 || !columns.edges)) {
    const [id, parent] = [idOf(strays[0]), parentName(strays[0])].map((name) => shortened(name));
    const { message, place } = fault(`The parent "${parent}" of "${id}" is missing: no row has that id`, strays[0]);
    if (!options.orphansAreRoots) throw new InputError(message, place, AS_ROOTS);
    notices.push(
      `Drawn as roots: ${counted(strays.length, 'row')} whose parent is missing, the first of them "${id}".`,
    );
    for (const index of strays.splice(0)) {
      addDetail(nodes[index], 'Missing parent', parentName(index));
      roots.push(nodes[index]);
    }
  }
  const unlisted = new Map<string, OpenNode>();
  for (const index of strays) {
    const range = rows[index].parentRange ?? cellRange(parentName(index), rows[index], text);
    const known = unlisted.get(parentName(index));
    if (known) addMention(known, range);
    const root = known ?? nodeAt(parentName(index), range.start, range.end);
    unlisted.set(root.label, root);
    root.children.push(nodes[index]);
  }
  checkNodeCount(rows.length + unlisted.size);

  const cycle = findCycle(parents);
  if (cycle) {
    const shown = cycle.slice(0, LONGEST_CYCLE_SHOWN).map((index) => shortened(idOf(index)));
    const chain = [...shown, ...(cycle.length > shown.length ? ['…'] : []), shown[0]].join(' → ');
    throw fault(`The parents form a cycle: ${chain}`, cycle[0]);
  }
  return { roots: roots.concat([...unlisted.values()]), notices };
}

export function nodeOfRow({ cells, start, end }: Row, header: readonly string[], columns: Columns): OpenNode {
  const labelColumn = columns.label >= 0 && cells[columns.label] ? columns.label : columns.id;
  const node = nodeAt(cells[labelColumn] ?? '', start, end);
  cells.forEach((cell, column) => {
    if (!cell || column === labelColumn || column === columns.parent) return;
    addDetail(node, header[column] || `Column ${column + 1}`, cell);
  });
  return node;
}

/** Where a cell stands in its row, and is not just part of a longer word; failing that, the row. */
function cellRange(cell: string, { start, end }: Row, text: string): Range {
  const row = text.slice(start, end);
  for (let at = row.indexOf(cell); cell && at >= 0; at = row.indexOf(cell, at + 1)) {
    const neighbours = row.charAt(at - 1) + row.charAt(at + cell.length);
    if (!/[\p{L}\p{N}_.-]/u.test(neighbours)) return { start: start + at, end: start + at + cell.length };
  }
  return { start, end };
}

/** For a parent that is no id: pandas turns 7 into 7.0 in a column with gaps, and people refer to names and addresses. */
function looseFinder(
  ids: IdIndex,
  nodes: readonly OpenNode[],
  rows: readonly Row[],
  header: readonly string[],
): (name: string) => number | undefined {
  const address = header.findIndex((name) => /^(?:work)?(?:e?mail(?:address)?|login|username)$/.test(plainName(name)));
  let byName: Map<string, number | undefined> | undefined;
  return (name) => {
    const whole = ids.get(name.replace(/(?<=^-?\d+)\.0+$/, ''));
    if (whole !== undefined) return whole;
    if (NO_PARENT.test(name)) return ROOT;
    byName ??= nodes.reduce((all, { label }, at) => {
      // A name that two rows share refers to neither.
      for (const each of new Set([label, rows[at].cells[address]])) all.set(each, all.has(each) ? undefined : at);
      return all;
    }, new Map());
    return byName.get(name);
  };
}

/** Climbs from each row until it meets one already climbed: in the same climb, that closes a cycle. */
function findCycle(parents: Int32Array): number[] | undefined {
  const climbs = new Int32Array(parents.length).fill(-1);
  for (let start = 0; start < parents.length; start++) {
    let at = start;
    for (; at !== ROOT && climbs[at] < 0; at = parents[at]) climbs[at] = start;
    if (at === ROOT || climbs[at] !== start) continue;
    const cycle = [at];
    for (let next = parents[at]; next !== at; next = parents[next]) cycle.push(next);
    return cycle;
  }
  return undefined;
}

function rowError(cause: string, { start, end }: Row, text: string): InputError {
  const place = placeAt(text, start, end);
  return new InputError(`${cause} (line ${place.line})`, place);
}
