import type { Recorder } from '../recorder.ts';
import { counted } from '../text.ts';
import { BTree, type BTreeOptions } from './b-tree.ts';
import { type BTreeNode, edgePath, nodeName, type Stop } from './b-tree-node.ts';
import type { Splitting } from './bulk-b-tree.ts';
import type { Entry } from './keyed-tree.ts';
import { atLine, named, narrator } from './steps.ts';

const INSERT = [
  'search for the leaf where the key belongs',
  'add the key to the leaf, in order',
  'while a node has too many keys:',
  '  split it: it keeps the larger half',
  '  a leaf copies a key up; others move one',
];
const DELETE = [
  'search for the leaf that holds the key',
  'remove the key from it',
  'while a node is less than half full:',
  '  if it fits with its sibling: merge them',
  '  else: borrow from that sibling',
  'if the root is empty: drop it',
];
const RANGE = [
  'search for the leaf where the range begins',
  'for each key from there on:',
  '  if it is past the end: stop',
  '  output it',
  '  at the end of a leaf: go to the next one',
];

/**
 * The B+ tree of Silberschatz, Korth and Sudarshan. Every key is in a leaf, and the leaves are chained. `order` is the
 * most pointers of a node. A deleted key may stay on in an inner node, where it still shows the way.
 */
export class BPlusTree<K, V = undefined> extends BTree<K, V> {
  protected override readonly keysInLeaves = true;

  /** Narrows the options to those that a B+ tree has. */
  constructor(options?: Omit<BTreeOptions<K>, 'middle' | 'deleteBy'>) {
    super(options);
  }

  /** The entries from `low` to `high`, both included, along the chain of leaves. */
  *range(low: K, high: K, recorder?: Recorder<BTreeNode<K, V>>): Generator<Entry<K, V>> {
    const start = this.descend(low, recorder).path.at(-1);
    for (let [leaf, at] = [start?.node, start?.index ?? 0]; leaf; [leaf, at] = [leaf.next, 0]) {
      for (; at < leaf.entries.length; at++) {
        const entry = leaf.entries[at];
        if (this.compare(entry.key, high) > 0) {
          recorder?.step({ ...atLine(RANGE, 2, `${named(entry.key)} > ${named(high)}, so stop`, leaf), cell: at });
          return;
        }
        const output = named(entry.key);
        recorder?.step({ ...atLine(RANGE, 3, `${output} is in the range, so output it`, leaf), cell: at, output });
        yield entry;
      }
      if (leaf.next) recorder?.step(atLine(RANGE, 4, `Follow the chain to ${nodeName(leaf.next)}`, leaf.next));
    }
  }

  override *[Symbol.iterator](): Generator<Entry<K, V>> {
    const first = this.root ? edgePath(this.root, 'left').at(-1)?.node : undefined;
    for (let leaf = first; leaf; leaf = leaf.next) yield* leaf.entries;
  }

  /** A leaf keeps the larger half of its keys, and any other node the larger half of its pointers. */
  protected override get splitting(): Splitting {
    return { order: this.order, kept: [Math.ceil(this.order / 2), this.order >> 1], isCopy: true };
  }

  protected override splitOverfull(
    node: BTreeNode<K, V>,
    above: Stop<K, V> | undefined,
    recorder?: Recorder<BTreeNode<K, V>>,
  ): void {
    narrator(recorder, INSERT)?.(
      2,
      `${nodeName(node)} has ${this.order} keys, and a node may hold only ${this.order - 1}`,
      node,
    );
    const kept = this.splitting.kept[node.children.length === 0 ? 0 : 1];
    this.split(node, kept, above, { code: INSERT, line: 4 }, recorder);
  }

  protected override remove(path: Stop<K, V>[], recorder?: Recorder<BTreeNode<K, V>>): void {
    const lines = { code: DELETE, merge: 3, borrow: 4 };
    this.take(path[path.length - 1], DELETE, 1, recorder);
    for (let at = path.length - 1; at > 0; at--) {
      const { entries, children } = path[at].node;
      const isLeaf = children.length === 0;
      const fewest = isLeaf ? this.order >> 1 : this.fewest;
      if (entries.length >= fewest) break;
      recorder?.step(
        atLine(
          DELETE,
          2,
          `This node has ${counted(entries.length, 'key')}, and needs at least ${fewest}`,
          path[at].node,
        ),
      );
      const above = path[at - 1];
      const [sibling] = this.siblingsOf(above);
      const together = entries.length + above.node.children[sibling].entries.length + (isLeaf ? 0 : 1);
      if (together < this.order) this.mergeWith(above, sibling, 'It fits with its sibling', lines, recorder);
      else this.borrowFrom(above, sibling, lines, recorder);
    }
    this.dropEmptyRoot(DELETE, 5, recorder);
  }
}
