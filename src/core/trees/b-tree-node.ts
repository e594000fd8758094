import type { Side } from './binary-node.ts';
import type { Entry } from './keyed-tree.ts';
import { named } from './steps.ts';

/** The arrays are replaced, never changed, so that a recorder can keep the old ones. */
export interface BTreeNode<K, V> {
  readonly id: number;
  entries: readonly Entry<K, V>[];
  /** A leaf has none, and any other node one more than it has entries. */
  children: readonly BTreeNode<K, V>[];
  /** In a B+ tree, this is the leaf to the right of this one. */
  next?: BTreeNode<K, V>;
}

export const NO_CHILDREN: readonly never[] = [];

/** One node of a path from the root, with the index of the key found there or of the child taken. */
export interface Stop<K, V> {
  readonly node: BTreeNode<K, V>;
  index: number;
}

/** The path down one edge of a subtree, to a leaf. */
export function edgePath<K, V>(top: BTreeNode<K, V>, side: Side): Stop<K, V>[] {
  const path: Stop<K, V>[] = [];
  for (let node: BTreeNode<K, V> | undefined = top; node; ) {
    const index: number = side === 'left' ? 0 : node.entries.length;
    path.push({ node, index });
    node = node.children[index];
  }
  return path;
}

/** The least or greatest entry of a subtree. */
export function outermostEntry<K, V>(top: BTreeNode<K, V>, side: Side): Entry<K, V> | undefined {
  return edgePath(top, side)
    .at(-1)
    ?.node.entries.at(side === 'left' ? 0 : -1);
}

/** A node as it stands in a sentence: `[7 | 8]`. */
export function nodeName<K, V>({ entries }: BTreeNode<K, V>): string {
  const shown =
    entries.length > 5 ? [entries[0].key, '…', entries[entries.length - 1].key] : entries.map(({ key }) => key);
  return `[${shown.map(named).join(' | ')}]`;
}
