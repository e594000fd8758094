import { Field, type FlatTree, labelAt, lengthAt, pathTo } from './flat-tree.ts';

/** In this module, the index -1 stands above the roots, as their parent. */
export function endOf(tree: FlatTree, index: number): number {
  return index < 0 ? tree.count : tree.end[index];
}

export function hasChildren(tree: FlatTree, index: number): boolean {
  return endOf(tree, index) > index + 1;
}

export function ancestorAt({ depth, jump, parent }: FlatTree, index: number, level: number): number {
  let at = index;
  while (depth[at] > level) at = depth[jump[at]] >= level ? jump[at] : parent[at];
  return at;
}

export function lastChild(tree: FlatTree, index: number): number {
  return ancestorAt(tree, endOf(tree, index) - 1, index < 0 ? 0 : tree.depth[index] + 1);
}

export function childCount(tree: FlatTree, index: number): number {
  return hasChildren(tree, index) ? tree.ordinal[lastChild(tree, index)] + 1 : 0;
}

/** The sibling before or after, or -1. */
export function siblingOf(tree: FlatTree, index: number, forward: boolean): number {
  if (forward) return tree.end[index] < endOf(tree, tree.parent[index]) ? tree.end[index] : -1;
  return tree.ordinal[index] > 0 ? ancestorAt(tree, index - 1, tree.depth[index]) : -1;
}

/** Where a box of one tree is in the next, or -1. */
export function sameBox(from: FlatTree, index: number, to: FlatTree): number {
  if (index < 0 || index >= from.count) return -1;
  return to.id[index] === from.id[index] ? index : to.id.indexOf(from.id[index]);
}

/** A path that is longer than this is not followed by its labels. */
const LONGEST_NAMED_PATH = 200;

/**
 * As `sameBox`, for a tree that may have been edited. An id that only tells a node's place passes to another node when
 * a sibling is put before it, so there the labels on the path from the root decide.
 */
export function counterpartOf(from: FlatTree, index: number, to: FlatTree): number {
  const byId = sameBox(from, index, to);
  if (!(from.id[index] < 0) || from.depth[index] > LONGEST_NAMED_PATH) return byId;
  let found = -1;
  for (const box of pathTo(from, index)) {
    const [label, above] = [labelAt(from, box), found];
    found = -1;
    // Of several siblings with the label, the one nearest the old place is taken.
    for (let child = above + 1; child < endOf(to, above); child = to.end[child]) {
      const distance = (each: number): number => Math.abs(to.ordinal[each] - from.ordinal[box]);
      if (found >= 0 && distance(child) >= distance(found)) break;
      if (lengthAt(to, child, Field.label) === label.length && labelAt(to, child) === label) found = child;
    }
    if (found < 0) return byId;
  }
  return found;
}
