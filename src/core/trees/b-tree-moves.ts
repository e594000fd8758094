import type { Recorder } from '../recorder.ts';
import { type BTreeNode, NO_CHILDREN } from './b-tree-node.ts';
import type { Side } from './binary-node.ts';
import type { Entry } from './keyed-tree.ts';
import { write } from './steps.ts';

// The three ways in which nodes trade keys. With `isCopy` they are leaves of a B+ tree, whose separator is only a
// copy of a key, and which are chained.

type Writer = Pick<Recorder<never>, 'write'> | undefined;

export function copyOf<K, V>({ key }: Entry<K, V>): Entry<K, V> {
  return { key, value: undefined, count: 1 };
}

/** Leaves `node` with the keys before `middle`. The caller hangs the new node and the separator in the parent. */
export function splitOff<K, V>(
  node: BTreeNode<K, V>,
  middle: number,
  id: number,
  isCopy: boolean,
  writer: Writer,
): { right: BTreeNode<K, V>; separator: Entry<K, V> } {
  const { entries, children } = node;
  const isLeaf = children.length === 0;
  const right: BTreeNode<K, V> = {
    id,
    entries: entries.slice(isCopy ? middle : middle + 1),
    children: isLeaf ? NO_CHILDREN : children.slice(middle + 1),
  };
  write(writer, node, 'entries', entries.slice(0, middle));
  if (!isLeaf) write(writer, node, 'children', children.slice(0, middle + 1));
  if (!isCopy) return { right, separator: entries[middle] };
  right.next = node.next;
  write(writer, node, 'next', right);
  return { right, separator: copyOf(entries[middle]) };
}

function pooled<K, V>(
  parent: BTreeNode<K, V>,
  gap: number,
  isCopy: boolean,
): Pick<BTreeNode<K, V>, 'entries' | 'children'> {
  const [left, right] = parent.children.slice(gap, gap + 2);
  return {
    entries: left.entries.concat(isCopy ? [] : [parent.entries[gap]], right.entries),
    children: left.children.concat(right.children),
  };
}

/** Joins the two children on either side of the parent's key `gap` in the left one. */
export function merge<K, V>(parent: BTreeNode<K, V>, gap: number, isCopy: boolean, writer: Writer): void {
  const { entries, children } = pooled(parent, gap, isCopy);
  const left = parent.children[gap];
  write(writer, left, 'entries', entries);
  write(writer, left, 'children', children);
  if (isCopy) write(writer, left, 'next', parent.children[gap + 1].next);
  write(writer, parent, 'entries', parent.entries.toSpliced(gap, 1));
  write(writer, parent, 'children', parent.children.toSpliced(gap + 1, 1));
}

/** Moves one key across the parent's key `gap`, from the child on the side of the `lender`. */
export function borrow<K, V>(
  parent: BTreeNode<K, V>,
  gap: number,
  lender: Side,
  isCopy: boolean,
  writer: Writer,
): void {
  const { entries, children } = pooled(parent, gap, isCopy);
  const [left, right] = parent.children.slice(gap, gap + 2);
  const cut = left.entries.length + (lender === 'left' ? -1 : 1);
  write(writer, left, 'entries', entries.slice(0, cut));
  write(writer, left, 'children', children.slice(0, cut + 1));
  write(writer, parent, 'entries', parent.entries.with(gap, isCopy ? copyOf(entries[cut]) : entries[cut]));
  write(writer, right, 'entries', entries.slice(isCopy ? cut : cut + 1));
  write(writer, right, 'children', children.slice(cut + 1));
}
