import { InputError } from '../errors.ts';
import { checkNodeCount } from '../limits.ts';
import type { Recorder } from '../recorder.ts';
import { type BinaryNode, opposite, type Side } from './binary-node.ts';
import type { LoadOptions } from './keyed-tree.ts';
import { SearchTree } from './search-tree.ts';
import { sortedOrder } from './sorted-order.ts';
import { atLine, named } from './steps.ts';

export interface BstNode<K, V> extends BinaryNode<K, V, BstNode<K, V>> {}

const REPEATED = -1;

const rotation = (to: Side, from: Side): string[] => [
  `child ← node.${from}`,
  `node.${from} ← child.${to}`,
  `child.${to} ← node`,
  'child takes the place of node',
];
const ROTATE = { left: rotation('left', 'right'), right: rotation('right', 'left') };

/** A binary search tree that does no balancing: its shape is the history of its keys. */
export class BinarySearchTree<K, V = undefined> extends SearchTree<K, V, BstNode<K, V>> {
  protected createNode(id: number, key: K, value: V | undefined): BstNode<K, V> {
    return { id, key, value, count: 1, left: null, right: null, parent: null };
  }

  /** Why `node` cannot be rotated that way, or `undefined` if it can. */
  rotationObstacle(node: BstNode<K, V>, direction: Side): string | undefined {
    const riser = node[opposite(direction)];
    if (!riser) return `it has no ${opposite(direction)} child`;
    if (this.compare(node.key, riser.key) !== 0) return undefined;
    return `its child is equal to it, and duplicates must stay on the ${this.duplicates}`;
  }

  /** Lowers `node` to that side. Throws `InputError` if there is an obstacle. */
  rotate(node: BstNode<K, V>, direction: Side, recorder?: Recorder<BstNode<K, V>>): void {
    const name = named(node.key);
    const obstacle = this.rotationObstacle(node, direction);
    if (obstacle) throw new InputError(`Cannot rotate ${direction} at ${name}: ${obstacle}`);
    const code = ROTATE[direction];
    const from = opposite(direction);
    const riser = node[from] as BstNode<K, V>;
    const crossing = riser[direction];
    recorder?.step(atLine(code, 0, `${named(riser.key)}, the ${from} child of ${name}, will rise`, node, riser));
    if (crossing) {
      recorder?.step(atLine(code, 1, `${named(crossing.key)} lies between them, so it will pass to ${name}`, crossing));
    }
    this.pivot(node, direction, recorder);
    recorder?.step(atLine(code, 3, `Rotated ${direction}: ${named(riser.key)} is now above ${name}`, riser, node));
  }

  /**
   * Inserting sorted keys one by one is quadratic. The same tree is the Cartesian tree of the sorted keys by arrival
   * order, which takes one sort and one pass. Only a recorded load goes key by key.
   */
  override load(keys: readonly K[], options: LoadOptions<K, V, BstNode<K, V>> = {}): this {
    if (options.recorder) return super.load(keys, options);
    const { values = [], onRepeat } = options;
    const keepsRepeats = this.duplicates === 'left' || this.duplicates === 'right';
    if (keepsRepeats) checkNodeCount(keys.length);
    const order = sortedOrder(keys, this.compare);
    const ids = this.#arrivalIds(keys, order, keepsRepeats);

    this.clear();
    let last: BstNode<K, V> | null = null;
    for (const index of order) {
      if (last && ids[index] === REPEATED) {
        const insertion = this.repeat(last, last, values[index]);
        onRepeat?.(keys[index], insertion);
      } else {
        last = appendGreatest(this.createNode(ids[index], keys[index], values[index]), last);
        if (!last.parent) this.root = last;
        this.size += 1;
      }
    }
    this.nextId = this.size;
    return this;
  }

  /** The id of each key's node, or REPEATED. It also turns each run of equal keys in `order` the way it will hang. */
  #arrivalIds(keys: readonly K[], order: Uint32Array, keepsRepeats: boolean): Int32Array {
    const ids = new Int32Array(keys.length);
    for (let start = 0, end = 1; end <= order.length; end++) {
      if (end < order.length && this.compare(keys[order[start]], keys[order[end]]) === 0) {
        if (!keepsRepeats) ids[order[end]] = REPEATED;
        continue;
      }
      if (this.duplicates === 'left' && end - start > 1) order.subarray(start, end).reverse();
      start = end;
    }
    let count = 0;
    for (let index = 0; index < ids.length; index++) if (ids[index] !== REPEATED) ids[index] = count++;
    checkNodeCount(count);
    return ids;
  }
}

/**
 * Builds a Cartesian tree by id, in key order: adds the new greatest node to the right spine, which ends at `last`,
 * below every node that arrived before it. The node is left with no parent if it is the new top.
 */
export function appendGreatest<K, V>(node: BstNode<K, V>, last: BstNode<K, V> | null): BstNode<K, V> {
  let above = last;
  while (above && above.id > node.id) {
    node.left = above;
    above = above.parent;
  }
  if (node.left) node.left.parent = node;
  node.parent = above;
  if (above) above.right = node;
  return node;
}
