import { checkNodeCount } from '../limits.ts';
import type { Recorder } from '../recorder.ts';
import { appendGreatest, BinarySearchTree, type BstNode } from './bst.ts';
import type { Insertion } from './keyed-tree.ts';
import { sortedOrder } from './sorted-order.ts';
import { write } from './steps.ts';

/** A search tree that takes a long list of keys in one sort and one pass, where one by one could be quadratic. */
export class BulkSearchTree<K, V> extends BinarySearchTree<K, V> {
  /**
   * Gives the tree that `insert` would, key by key, but reports no steps. The keys that fall between two neighbours
   * fill the one empty slot there, as their Cartesian tree by arrival order.
   */
  insertAll(keys: readonly K[], values: readonly (V | undefined)[], recorder: Recorder<BstNode<K, V>>): Insertion[] {
    const quiet: Recorder<BstNode<K, V>> = { write: recorder.write.bind(recorder), step() {} };
    const keepsRepeats = this.duplicates === 'left' || this.duplicates === 'right';
    const old = [...this];
    const insertions = new Array<Insertion>(keys.length).fill('added');
    const ranked = new Array<BstNode<K, V> | undefined>(keys.length);
    /** The new nodes in key order, by the number of old nodes before them. */
    const gaps = new Map<number, BstNode<K, V>[]>();
    let gap = 0;
    let previous: BstNode<K, V> | undefined;
    for (const index of sortedOrder(keys, this.compare)) {
      const key = keys[index];
      while (gap < old.length && this.#goesRight(key, old[gap])) previous = old[gap++];
      if (previous && !keepsRepeats && this.compare(key, previous.key) === 0) {
        insertions[index] = this.repeat(previous, previous, values[index], quiet);
        continue;
      }
      previous = this.createNode(index, key, values[index]);
      ranked[index] = previous;
      if (!gaps.get(gap)?.push(previous)) gaps.set(gap, [previous]);
    }

    const added = ranked.filter((node) => node !== undefined);
    checkNodeCount(this.size + added.length);
    for (const [rank, node] of added.entries()) Object.assign(node, { id: this.nextId + rank });
    this.set('nextId', this.nextId + added.length, quiet);
    this.set('size', this.size + added.length, quiet);
    for (const [at, nodes] of gaps) {
      // A duplicate that goes left hangs before those that came earlier.
      if (this.duplicates === 'left') nodes.sort((a, b) => this.compare(a.key, b.key) || b.id - a.id);
      this.#graft(cartesianTree(nodes), old[at - 1], old[at], quiet);
    }
    return insertions;
  }

  #goesRight(key: K, node: BstNode<K, V>): boolean {
    const order = this.compare(key, node.key);
    return order > 0 || (order === 0 && this.duplicates !== 'left');
  }

  #graft(
    top: BstNode<K, V>,
    before: BstNode<K, V> | undefined,
    after: BstNode<K, V> | undefined,
    recorder: Recorder<BstNode<K, V>>,
  ): void {
    top.parent = (before && !before.right ? before : after) ?? null;
    if (top.parent) write(recorder, top.parent, top.parent === before ? 'right' : 'left', top);
    else this.set('root', top, recorder);
  }
}

/** Links nodes that are in key order, so that each is below those with a lower id. Returns the top one. */
function cartesianTree<K, V>(nodes: readonly BstNode<K, V>[]): BstNode<K, V> {
  let [top] = nodes;
  let last: BstNode<K, V> | null = null;
  for (const node of nodes) {
    last = appendGreatest(node, last);
    if (!node.parent) top = node;
  }
  return top;
}
