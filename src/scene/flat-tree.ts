import type { NodeColor } from '../core/trees/plain.ts';

export const Flag = {
  left: 1,
  right: 2,
  /** A `*` box that stands for an empty subtree. */
  empty: 4,
  /** The wrapper threw here, or led back to an ancestor. */
  broken: 8,
  hasValue: 16,
  red: 32,
  black: 64,
  green: 128,
} as const;

/** A forest as arrays in preorder, so that a subtree is the range from `index` to `end[index]`. */
export interface FlatTree {
  /** Boxes, with the `*` ones. */
  readonly count: number;
  /** Real nodes. */
  readonly nodeCount: number;
  /** No node has more than two slots. */
  readonly binary: boolean;
  /** -1 for a root. */
  readonly parent: Int32Array;
  readonly end: Int32Array;
  readonly depth: Int32Array;
  /** Real nodes in the subtree. */
  readonly size: Int32Array;
  readonly flags: Uint8Array;
  /** What a node is known by from one tree to the next. */
  readonly id: Float64Array;
  readonly width: Uint16Array;
  /** Every label, value and badge, end to end: a million strings are slow to send to the page. */
  readonly text: Uint16Array;
  /** Three offsets a node, and one to close. */
  readonly textStart: Uint32Array;
}

function textAt(tree: FlatTree, field: number): string {
  return String.fromCharCode(...tree.text.subarray(tree.textStart[field], tree.textStart[field + 1]));
}

export function labelAt(tree: FlatTree, index: number): string {
  return textAt(tree, 3 * index);
}

/** A guess, from the root alone. An empty tree counts. */
export function isOfNumbers(tree: FlatTree | undefined): boolean {
  return !tree?.count || /^-?\.?\d/.test(labelAt(tree, 0));
}

export function valueAt(tree: FlatTree, index: number): string | undefined {
  return tree.flags[index] & Flag.hasValue ? textAt(tree, 3 * index + 1) : undefined;
}

export function badgeAt(tree: FlatTree, index: number): string {
  return textAt(tree, 3 * index + 2);
}

export function hasBadge(tree: FlatTree, index: number): boolean {
  return tree.textStart[3 * index + 3] > tree.textStart[3 * index + 2];
}

export function colorAt(tree: FlatTree, index: number): NodeColor | undefined {
  const flags = tree.flags[index];
  return flags & Flag.red ? 'red' : flags & Flag.black ? 'black' : flags & Flag.green ? 'green' : undefined;
}

export function hasChildren(tree: FlatTree, index: number): boolean {
  return tree.end[index] > index + 1;
}

/** From the root to the node. */
export function pathTo(tree: FlatTree, index: number): number[] {
  const path: number[] = [];
  for (let at = index; at >= 0; at = tree.parent[at]) path.push(at);
  return path.reverse();
}

/** Where a box of one tree is in the next, or -1. */
export function sameBox(from: FlatTree, index: number, to: FlatTree): number {
  if (index < 0 || index >= from.count) return -1;
  return to.id[index] === from.id[index] ? index : to.id.indexOf(from.id[index]);
}
