import type { Arrivals } from './arrivals.ts';
import { type BTreeNode, NO_CHILDREN } from './b-tree-node.ts';
import type { Entry } from './keyed-tree.ts';

/** How a kind of B-tree splits. */
export interface Splitting {
  readonly order: number;
  /** The keys that a leaf keeps, and that any other node does. */
  readonly kept: readonly [leaf: number, inner: number];
  /** Full nodes split on the way down. */
  readonly isEarly?: boolean;
  /** A leaf copies its key up, and the leaves are chained. */
  readonly isCopy?: boolean;
}

/**
 * The tree that inserting the keys one by one gives, worked out on their ranks. A node is one row of numbers: how many
 * keys it has, then children and keys by turns. So a step down waits for memory once, and not for four objects.
 */
export class BTreeShape {
  /** Nodes are numbered as the tree itself does it. */
  count = 1;
  readonly #splitting: Splitting;
  readonly #width: number;
  readonly #rows: Int32Array;
  #root = 0;
  #height = 0;

  constructor({ ranks, firsts }: Arrivals, splitting: Splitting) {
    const { order, isEarly } = splitting;
    this.#splitting = splitting;
    this.#width = 2 * order + 2;
    const rows = new Int32Array(this.#width * (2 * Math.ceil(firsts.length / ((order - 1) >> 1)) + 32));
    this.#rows = rows;
    const [nodes, slots] = [new Int32Array(64), new Int32Array(64)];
    for (let index = 0; index < ranks.length; index++) {
      const rank = ranks[index];
      if (firsts.length < ranks.length && firsts[rank] !== index) continue;
      // Levels count from the leaves, so a new root moves none of them.
      for (let level = this.#height, node = this.#root; level >= 0; level--) {
        if (isEarly && rows[node * this.#width] === order - 1) {
          const parent = this.#split(node, level, nodes[level + 1], slots[level + 1]);
          node = this.#childAt(parent, this.#slotOf(parent, rank));
        }
        nodes[level] = node;
        slots[level] = this.#slotOf(node, rank);
        node = this.#childAt(node, slots[level]);
      }
      this.#put(nodes[0], slots[0], rank, 0);
      for (let level = 0; level <= this.#height && rows[nodes[level] * this.#width] === order; level++) {
        nodes[level + 1] = this.#split(nodes[level], level, nodes[level + 1], slots[level + 1]);
      }
    }
  }

  /** `entries` are by rank. It recurses no deeper than a balanced tree is high. */
  grown<K, V>(entries: readonly Entry<K, V>[]): BTreeNode<K, V> {
    const { isCopy } = this.#splitting;
    let lastLeaf: BTreeNode<K, V> | undefined;
    const nodeOf = (id: number, level: number): BTreeNode<K, V> => {
      const row = id * this.#width;
      const own = new Array<Entry<K, V>>(this.#rows[row]);
      for (let at = 0; at < own.length; at++) {
        const entry = entries[this.#rows[row + 2 + 2 * at]];
        own[at] = isCopy && level > 0 ? { key: entry.key, value: undefined, count: 1 } : entry;
      }
      if (level > 0) {
        const children = new Array<BTreeNode<K, V>>(own.length + 1);
        for (let at = 0; at < children.length; at++) children[at] = nodeOf(this.#childAt(id, at), level - 1);
        return { id, entries: own, children };
      }
      if (!isCopy) return { id, entries: own, children: NO_CHILDREN };
      const leaf = { id, entries: own, children: NO_CHILDREN, next: undefined };
      if (lastLeaf) lastLeaf.next = leaf;
      lastLeaf = leaf;
      return leaf;
    };
    return nodeOf(this.#root, this.#height);
  }

  #childAt(node: number, slot: number): number {
    return this.#rows[node * this.#width + 1 + 2 * slot];
  }

  #slotOf(node: number, rank: number): number {
    const row = node * this.#width;
    let low = 0;
    for (let high = this.#rows[row]; low < high; ) {
      const middle = (low + high) >> 1;
      if (rank < this.#rows[row + 2 + 2 * middle]) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** Adds a key, and the child to its right. */
  #put(node: number, slot: number, rank: number, child: number): void {
    const rows = this.#rows;
    const row = node * this.#width;
    const place = row + 2 + 2 * slot;
    for (let at = row + 1 + 2 * rows[row]++; at >= place; at--) rows[at + 2] = rows[at];
    rows[place] = rank;
    rows[place + 1] = child;
  }

  /** Returns the parent, which at the top is a new root. */
  #split(node: number, level: number, parent: number, slot: number): number {
    const rows = this.#rows;
    const kept = this.#splitting.kept[level === 0 ? 0 : 1];
    const first = this.#splitting.isCopy && level === 0 ? kept : kept + 1;
    const right = this.count++;
    const [from, to] = [node * this.#width, right * this.#width];
    rows[to] = rows[from] - first;
    for (let at = 1; at <= 1 + 2 * rows[to]; at++) rows[to + at] = rows[from + 2 * first + at];
    rows[from] = kept;
    const isTop = level === this.#height;
    if (isTop) {
      this.#root = this.count++;
      this.#height += 1;
      rows[this.#root * this.#width + 1] = node;
    }
    this.#put(isTop ? this.#root : parent, isTop ? 0 : slot, rows[from + 2 + 2 * kept], right);
    return isTop ? this.#root : parent;
  }
}
