import type { Recorder } from '../recorder.ts';
import { counted } from '../text.ts';
import { BTree, type BTreeOptions } from './b-tree.ts';
import { copyOf } from './b-tree-moves.ts';
import { type BTreeNode, edgePath, nodeName, outermostEntry, type Stop } from './b-tree-node.ts';
import type { Splitting } from './bulk-b-tree.ts';
import type { Entry } from './keyed-tree.ts';
import { atLine, named, narrator, write } from './steps.ts';

export interface BPlusTreeOptions<K> extends Omit<BTreeOptions<K>, 'middle' | 'deleteBy'> {
  /** The half of its keys that stays in a leaf that splits, where the two differ. Default: `'larger'`. */
  readonly keep?: 'larger' | 'smaller';
  /** Whether a deleted key stays on in an inner node, or gives way to the next key. Default: `'keep'`. */
  readonly separators?: 'keep' | 'update';
  /** What a node that is less than half full tries first. Default: `'merge'`. */
  readonly underflow?: 'merge' | 'borrow';
}

const insertion = (split: string): string[] => [
  'search for the leaf where the key belongs',
  'add the key to the leaf, in order',
  'while a node has too many keys:',
  `  split it: ${split}`,
  '  a leaf copies a key up; others move one',
];
const INSERT = { larger: insertion('it keeps the larger half'), smaller: insertion('a leaf keeps the smaller half') };
const MENDING = {
  merge: ['  if it fits with its sibling: merge them', '  else: borrow from that sibling'],
  borrow: ['  if a sibling can spare a key: borrow it', '  else: merge with a sibling'],
};
const UPDATE = 'if an inner node has the key: replace it';
const RANGE = [
  'search for the leaf where the range begins',
  'for each key from there on:',
  '  if it is past the end: stop',
  '  output it',
  '  at the end of a leaf: go to the next one',
];

/**
 * By default, the B+ tree of Silberschatz, Korth and Sudarshan. Every key is in a leaf, and the leaves are chained.
 * `order` is the most pointers of a node.
 */
export class BPlusTree<K, V = undefined> extends BTree<K, V> {
  protected override readonly keysInLeaves = true;
  readonly #keep: 'larger' | 'smaller';
  readonly #updatesSeparators: boolean;
  readonly #borrowsFirst: boolean;
  readonly #deletion: readonly string[];

  constructor({ keep = 'larger', separators = 'keep', underflow = 'merge', ...options }: BPlusTreeOptions<K> = {}) {
    super(options);
    this.#keep = keep;
    this.#updatesSeparators = separators === 'update';
    this.#borrowsFirst = underflow === 'borrow';
    this.#deletion = [
      'search for the leaf that holds the key',
      'remove the key from it',
      'while a node is less than half full:',
      ...MENDING[underflow],
      'if the root is empty: drop it',
      ...(this.#updatesSeparators ? [UPDATE] : []),
    ];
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

  /** A node that is no leaf always keeps the larger half of its pointers. */
  protected override get splitting(): Splitting {
    const { order } = this;
    return { order, kept: [this.#keep === 'larger' ? Math.ceil(order / 2) : order >> 1, order >> 1], isCopy: true };
  }

  protected override splitOverfull(
    node: BTreeNode<K, V>,
    above: Stop<K, V> | undefined,
    recorder?: Recorder<BTreeNode<K, V>>,
  ): void {
    const code = INSERT[this.#keep];
    narrator(recorder, code)?.(
      2,
      `${nodeName(node)} has ${this.order} keys, and a node may hold only ${this.order - 1}`,
      node,
    );
    const kept = this.splitting.kept[node.children.length === 0 ? 0 : 1];
    this.split(node, kept, above, { code, line: 4 }, recorder);
  }

  protected override remove(path: Stop<K, V>[], recorder?: Recorder<BTreeNode<K, V>>): void {
    const code = this.#deletion;
    const lines = this.#borrowsFirst ? { code, borrow: 3, merge: 4 } : { code, merge: 3, borrow: 4 };
    const leaf = path[path.length - 1];
    const { key } = leaf.node.entries[leaf.index];
    this.take(leaf, code, 1, recorder);
    for (let at = path.length - 1; at > 0; at--) {
      const { node } = path[at];
      const isLeaf = node.children.length === 0;
      const fewest = isLeaf ? this.order >> 1 : this.fewest;
      const { length } = node.entries;
      if (length >= fewest) break;
      narrator(recorder, code)?.(2, `This node has ${counted(length, 'key')}, and needs at least ${fewest}`, node);
      const above = path[at - 1];
      const [sibling] = this.siblingsOf(above);
      const together = length + above.node.children[sibling].entries.length + (isLeaf ? 0 : 1);
      if (this.#borrowsFirst) this.refill(above, lines, recorder, fewest);
      else if (together < this.order) this.mergeWith(above, sibling, 'It fits with its sibling', lines, recorder);
      else this.borrowFrom(above, sibling, lines, recorder);
    }
    this.dropEmptyRoot(code, 5, recorder);
    if (this.#updatesSeparators) this.#replaceSeparator(key, recorder);
  }

  /** It runs last, since mending may move the separator or take it away. */
  #replaceSeparator(key: K, recorder?: Recorder<BTreeNode<K, V>>): void {
    for (const { node, index } of this.descend(key).path.slice(0, -1)) {
      if (index === 0 || this.compare(node.entries[index - 1].key, key) !== 0) continue;
      const next = copyOf(outermostEntry(node.children[index], 'left') as Entry<K, V>);
      write(recorder, node, 'entries', node.entries.with(index - 1, next));
      narrator(this.watching(next.key, recorder), this.#deletion)?.(
        6,
        `${named(key)} is in no leaf now, so the least key to its right, ${named(next.key)}, takes its place`,
        node,
      );
    }
  }
}
