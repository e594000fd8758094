import { InputError, placeAt, type Range } from '../../../core/errors.ts';
import { checkNodeCount } from '../../../core/limits.ts';
import { counted, shortened } from '../../../core/text.ts';
import type { Parsed, ReadOptions } from '../../../protocol/format.ts';
import { type PackedTree, rootsOf } from '../packed/packed-tree.ts';
import { codeOf, IdIndex, MISSING } from './id-index.ts';
import { type Columns, plainName } from './parent-columns.ts';

/** The rows of a table, or records that are read as such. They count from 0. */
export interface Rows {
  readonly header: readonly string[];
  readonly count: number;
  /** A cell that is absent is empty. */
  cell(row: number, column: number): string;
  widthOf(row: number): number;
  rangeOf(row: number): Range;
  /** Where the parent is named, if that is outside the row's own text. */
  parentRangeOf?(row: number): Range;
}

/** What stands for "no parent", unless a row has it as its id. */
const NO_PARENT = /^(?:|null|none|nil|nan|#?n\/?a|\\n|\(null\)|[-–—#]|(?:0|-1)(?:\.0+)?)$/i;
const AS_ROOTS = { title: 'Draw such rows as roots', setting: 'orphans', value: 'roots' };
const ROOT = -1;
const LONGEST_CYCLE_SHOWN = 6;

/** Links rows of id and parent, in any order. Siblings keep the order of their rows. */
export function linkRows(rows: Rows, columns: Columns, text: string, options: ReadOptions = {}): Parsed {
  const { count, header } = rows;
  checkNodeCount(count);
  const idOf = (row: number): string => rows.cell(row, columns.id);
  const parentNameOf = (row: number): string => rows.cell(row, columns.parent);
  const labelOf = (row: number): string => (columns.label >= 0 && rows.cell(row, columns.label)) || idOf(row);
  const fault = (cause: string, row: number): InputError => rowError(cause, rows.rangeOf(row), text);

  const { ids, parents } = indexed(rows, columns, text);
  const findLoosely = columns.literalParents ? undefined : looseFinder(ids, rows, labelOf);
  const roots: number[] = [];
  const strays: number[] = [];
  for (let row = 0; row < count; row++) {
    if (parents[row] === MISSING && findLoosely) parents[row] = findLoosely(parentNameOf(row));
    if (parents[row] === row) parents[row] = ROOT;
    if (parents[row] < 0) (parents[row] === ROOT ? roots : strays).push(row);
  }

  const notices: string[] = [];
  const areOrphans = strays.length > 0 && (roots.length > 0 || !columns.edges);
  if (areOrphans) {
    const [id, parent] = [idOf(strays[0]), parentNameOf(strays[0])].map((name) => shortened(name));
    const { message, place } = fault(`The parent "${parent}" of "${id}" is missing: no row has that id`, strays[0]);
    if (!options.orphansAreRoots) throw new InputError(message, place, AS_ROOTS);
    notices.push(
      `Drawn as roots: ${counted(strays.length, 'row')} whose parent is missing, the first of them "${id}".`,
    );
  }
  // A parent that has no row is a node too. These are numbered on from the rows.
  const unlisted = new Map<string, number>();
  for (const row of strays) {
    const name = parentNameOf(row);
    if (areOrphans) roots.push(row);
    else if (!unlisted.has(name)) {
      roots.push(count + unlisted.size);
      unlisted.set(name, count + unlisted.size);
    }
    parents[row] = unlisted.get(name) ?? MISSING;
  }
  const size = count + unlisted.size;
  checkNodeCount(size);

  const cycle = findCycle(parents);
  if (cycle) {
    const shown = cycle.slice(0, LONGEST_CYCLE_SHOWN).map((row) => shortened(idOf(row)));
    const chain = [...shown, ...(cycle.length > shown.length ? ['…'] : []), shown[0]].join(' → ');
    throw fault(`The parents form a cycle: ${chain}`, cycle[0]);
  }

  const children = childLists(parents, size);
  const mentionIn = (row: number): Range =>
    rows.parentRangeOf?.(row) ?? cellRange(parentNameOf(row), rows.rangeOf(row), text);
  const tree: PackedTree = {
    size,
    roots,
    children: children.all,
    label: (node) => (node < count ? labelOf(node) : parentNameOf(children.first(node))),
    range: (node) => (node < count ? rows.rangeOf(node) : mentionIn(children.first(node))),
    mentions(node) {
      const others = node >= count ? children.all(node).slice(1) : rows.parentRangeOf ? children.all(node) : [];
      return others.length > 0 ? others.map(mentionIn).flatMap(({ start, end }) => [start, end]) : undefined;
    },
    details(node) {
      if (node >= count) return undefined;
      const labelColumn = columns.label >= 0 && rows.cell(node, columns.label) ? columns.label : columns.id;
      const details: [string, string][] = [];
      for (let column = 0, width = rows.widthOf(node); column < width; column++) {
        const cell = column !== labelColumn && column !== columns.parent && rows.cell(node, column);
        if (cell) details.push([header[column] || `Column ${column + 1}`, cell]);
      }
      if (parents[node] === MISSING) details.push(['Missing parent', parentNameOf(node)]);
      return details.length > 0 ? details : undefined;
    },
  };
  return { roots: rootsOf(tree, options), notices };
}

/** The rows by their ids, and for each the row whose id is its parent's name. */
function indexed(rows: Rows, columns: Columns, text: string): { ids: IdIndex; parents: Int32Array } {
  const idOf = (row: number): string => rows.cell(row, columns.id);
  const [codes, parents] = [new Int32Array(rows.count), new Int32Array(rows.count)];
  let named = 0;
  for (; named < rows.count; named++) {
    const id = idOf(named);
    if (id === '') break;
    codes[named] = codeOf(id);
    parents[named] = codeOf(rows.cell(named, columns.parent));
  }
  const ids = new IdIndex(codes.subarray(0, named), idOf);
  if (ids.repeat >= 0) {
    const id = idOf(ids.repeat);
    const { line } = placeAt(text, rows.rangeOf(ids.get(id)).start);
    throw rowError(`The id "${shortened(id)}" is repeated: it is also on line ${line}`, rows.rangeOf(ids.repeat), text);
  }
  if (named < rows.count)
    throw rowError(`This row has no ${rows.header[columns.id] ?? 'id'}`, rows.rangeOf(named), text);
  ids.replaceAll(parents, (row) => rows.cell(row, columns.parent));
  return { ids, parents };
}

/** Sorts the rows by their parents, by counting. */
function childLists(parents: Int32Array, size: number): { all(node: number): number[]; first(node: number): number } {
  const starts = new Int32Array(size + 1);
  const sorted = new Int32Array(parents.length);
  for (let row = 0; row < parents.length; row++) if (parents[row] >= 0) starts[parents[row]] += 1;
  for (let node = 0; node < size; node++) starts[node + 1] += starts[node];
  for (let row = parents.length - 1; row >= 0; row--) if (parents[row] >= 0) sorted[--starts[parents[row]]] = row;
  return {
    first: (node) => sorted[starts[node]],
    all(node) {
      const children: number[] = [];
      for (let at = starts[node]; at < starts[node + 1]; at++) children.push(sorted[at]);
      return children;
    },
  };
}

/** Where a cell stands in its row, and is not just part of a longer word; failing that, the row. */
function cellRange(cell: string, { start, end }: Range, text: string): Range {
  const row = text.slice(start, end);
  for (let at = row.indexOf(cell); cell && at >= 0; at = row.indexOf(cell, at + 1)) {
    const neighbours = row.charAt(at - 1) + row.charAt(at + cell.length);
    if (!/[\p{L}\p{N}_.-]/u.test(neighbours)) return { start: start + at, end: start + at + cell.length };
  }
  return { start, end };
}

/** For a parent that is no id: pandas turns 7 into 7.0 in a column with gaps, and people refer to names and addresses. */
function looseFinder(ids: IdIndex, rows: Rows, labelOf: (row: number) => string): (name: string) => number {
  const address = rows.header.findIndex((name) =>
    /^(?:work)?(?:e?mail(?:address)?|login|username)$/.test(plainName(name)),
  );
  const byName = new Map<string, number>();
  return (name) => {
    const whole = name.endsWith('0') ? ids.get(name.replace(/(?<=^-?\d+)\.0+$/, '')) : MISSING;
    if (whole !== MISSING) return whole;
    if (NO_PARENT.test(name)) return ROOT;
    for (let row = byName.size > 0 ? rows.count : 0; row < rows.count; row++) {
      // A name that two rows share refers to neither.
      for (const each of new Set([labelOf(row), address < 0 ? '' : rows.cell(row, address)]))
        byName.set(each, byName.has(each) ? MISSING : row);
    }
    return byName.get(name) ?? MISSING;
  };
}

/** Climbs from each row until it meets one already climbed: in the same climb, that closes a cycle. */
function findCycle(parents: Int32Array): number[] | undefined {
  const isRow = (node: number): boolean => node >= 0 && node < parents.length;
  const climbs = new Int32Array(parents.length).fill(-1);
  for (let start = 0; start < parents.length; start++) {
    let at = start;
    for (; isRow(at) && climbs[at] < 0; at = parents[at]) climbs[at] = start;
    if (!isRow(at) || climbs[at] !== start) continue;
    const cycle = [at];
    for (let next = parents[at]; next !== at; next = parents[next]) cycle.push(next);
    return cycle;
  }
  return undefined;
}

function rowError(cause: string, { start, end }: Range, text: string): InputError {
  const place = placeAt(text, start, end);
  return new InputError(`${cause} (line ${place.line})`, place);
}
