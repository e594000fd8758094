import { shortened } from '../../../core/text.ts';
import type { PlainNode } from '../../../core/trees/plain.ts';
import type { Parsed, ReadOptions } from '../../../protocol/format.ts';
import { findColumns } from '../tables/parent-columns.ts';
import { linkRows } from '../tables/parent-rows.ts';
import { type Datum, isCollection, membersOf, textOf } from './datum.ts';
import { branchKeyOf, hierarchyOf } from './hierarchy.ts';
import { structureOf } from './structure.ts';

/** More distinct keys than this are data, not the columns of rows. */
export const MOST_COLUMNS = 500;

/** The tree that JSON or YAML documents describe, or else their own structure. */
export function readDocuments(documents: readonly Datum[], text: string, options: ReadOptions): Parsed {
  if (documents.every(({ kind }) => kind === 'null')) return { roots: [], notices: [] };
  return describedTree(documents, text, options) ?? { roots: structureOf(documents), notices: [] };
}

/** Reads nested nodes, or rows of id and parent, also from inside a wrapper such as `{"tree": …}`. */
export function describedTree(documents: readonly Datum[], text: string, options: ReadOptions): Parsed | undefined {
  const [only] = documents;
  const isWrapper = documents.length === 1 && only.kind === 'map' && only.first && !only.first.next;
  const inner = isWrapper && branchKeyOf(only) === undefined ? only.first : undefined;
  const outer = inner ? [inner] : documents;
  const tops = outer.length === 1 && outer[0].kind === 'list' ? membersOf(outer[0]) : outer;
  if (tops.length === 0 || tops.some(({ kind }) => kind !== 'map')) return undefined;

  const tree = fromRows(tops, text, options) ?? fromNested(tops, text);
  if (!tree) return undefined;
  if (inner) tree.notices.push(`The tree was read from under the key "${shortened(inner.key)}".`);
  return { ...tree, alternative: 'document' };
}

function fromNested(tops: readonly Datum[], text: string): Parsed | undefined {
  for (const top of tops) {
    const branchKey = branchKeyOf(top);
    if (branchKey === undefined) continue;
    const roots = hierarchyOf(tops, branchKey, text);
    return { roots: roots.length === 1 ? forestUnder(roots[0]) : roots, notices: [] };
  }
  return undefined;
}

/** The JSON writer hangs a forest from a root that has no label and nothing else. */
function forestUnder(root: PlainNode): PlainNode[] {
  const trees = root.children.filter((child) => child !== null);
  const isBare = root.label === '' && root.value === undefined && !root.color && !root.details;
  return isBare && trees.length > 1 && trees.length === root.children.length ? trees : [root];
}

function fromRows(maps: readonly Datum[], text: string, options: ReadOptions): Parsed | undefined {
  const keys = new Map<string, number>();
  for (const map of maps) {
    for (let field = map.first; field; field = field.next) {
      if (!keys.has(field.key)) keys.set(field.key, keys.size);
    }
    if (keys.size > MOST_COLUMNS) return undefined;
  }
  const header = [...keys.keys()];
  const columns = findColumns(header);
  if (!columns || maps.some((map) => holdsNodes(map, header[columns.parent]))) return undefined;
  // One record that names a parent is a record, not a tree with a missing root.
  if (maps.length === 1 && membersOf(maps[0])[columns.parent]?.kind === 'scalar') return undefined;

  const rows = maps.map((map) => {
    const cells: string[] = [];
    for (let field = map.first; field; field = field.next) {
      cells[keys.get(field.key) ?? 0] = field.kind === 'null' ? '' : textOf(field, text);
    }
    return { cells, start: map.start, end: map.end };
  });
  return linkRows(header, rows, columns, text, options);
}

/** Nested nodes often name their parent too, and a parent given whole is no id. */
function holdsNodes(map: Datum, parentKey: string): boolean {
  for (let field = map.first; field; field = field.next) {
    if (!isCollection(field)) continue;
    if (field.key === parentKey || (field.first?.kind === 'map' && field.key === branchKeyOf(map))) return true;
  }
  return false;
}
