import { checkNodeCount } from '../limits.ts';
import type { Recorder } from '../recorder.ts';
import { type Entry, type Insertion, KeyedTree, type LoadOptions, type OrderOptions } from './keyed-tree.ts';
import { atLine, comparison, named, narrator, write } from './steps.ts';

export interface HeapOptions<K> extends OrderOptions<K> {
  /** Which key is on top. Default: `'min'`. */
  readonly kind?: 'min' | 'max';
  /** How `load` works: key by key, or bottom-up in linear time. Default: `'insert'`. */
  readonly build?: 'insert' | 'heapify';
}

/** An item of a heap. Its id follows it from cell to cell; its relatives follow from its index. */
export class HeapNode<K, V> implements Entry<K, V> {
  readonly id: number;
  readonly key: K;
  value: V | undefined;
  count = 1;
  index: number;
  readonly #cells: Cells<K, V>;

  constructor(id: number, key: K, value: V | undefined, index: number, cells: Cells<K, V>) {
    this.id = id;
    this.key = key;
    this.value = value;
    this.index = index;
    this.#cells = cells;
  }

  get left(): HeapNode<K, V> | null {
    return this.#cells[2 * this.index + 1] ?? null;
  }

  get right(): HeapNode<K, V> | null {
    return this.#cells[2 * this.index + 2] ?? null;
  }

  get parent(): HeapNode<K, V> | null {
    return this.index === 0 ? null : (this.#cells[(this.index - 1) >> 1] ?? null);
  }
}

/** Cells past the end are emptied, not cut off, so that a recorder can fill them again. */
type Cells<K, V> = (HeapNode<K, V> | undefined)[];

const listings = (sign: string, best: string) => ({
  insert: ['put the key in the next free cell', `while it is ${sign} its parent:`, '  swap it with its parent', 'stop'],
  remove: [
    'take the key out',
    'move the last key into its cell',
    `while that is ${sign} its parent: swap them`,
    `while its ${best} child is ${sign} it:`,
    '  swap it with that child',
    'stop',
  ],
  heapify: [
    'start with no keys',
    'put the keys in the array as they come',
    'for each parent, from the last to the root:',
    `  while its ${best} child is ${sign} it:`,
    '    swap it with that child',
    '  go on to the one before',
  ],
});
const LISTINGS = { min: listings('<', 'smaller'), max: listings('>', 'larger') };
const SEARCH = ['for each cell of the array:', '  if it holds the key: return it', 'return not found'];
const TOP = ['return the root'];
const BOTTOM = ['for each leaf:', '  keep it if it is the best so far', 'return the best'];

/** A binary heap in an array. It keeps every duplicate, and arranges keys exactly as Python's `heapq` does. */
export class Heap<K, V = undefined> extends KeyedTree<K, V, HeapNode<K, V>> {
  readonly kind: 'min' | 'max';
  readonly build: 'insert' | 'heapify';
  readonly #cells: Cells<K, V> = [];

  constructor({ compare, kind = 'min', build = 'insert' }: HeapOptions<K> = {}) {
    super({ compare });
    this.kind = kind;
    this.build = build;
  }

  /** The item in a cell of the array, from 0. */
  at(index: number): HeapNode<K, V> | undefined {
    return this.#cells[index];
  }

  insert(key: K, value?: V, recorder?: Recorder<HeapNode<K, V>>): Insertion {
    checkNodeCount(this.size + 1);
    const say = narrator(recorder, LISTINGS[this.kind].insert);
    const node = this.#append(key, value, recorder);
    say?.(0, `Put ${named(key)} in the next free cell, index ${node.index}`, node);
    this.#siftUp(node, LISTINGS[this.kind].insert, recorder);
    const { parent } = node;
    say?.(
      3,
      parent ? `${this.#versus(node, parent)}, so it stays below its parent` : `${named(key)} is at the root`,
      node,
      parent,
    );
    this.finish('Inserted', key, node, recorder);
    return 'added';
  }

  /** Removes and returns the top item. */
  extract(recorder?: Recorder<HeapNode<K, V>>): HeapNode<K, V> | undefined {
    const top = this.root;
    if (!top) return undefined;
    recorder?.step(
      atLine(LISTINGS[this.kind].remove, 0, `The root ${named(top.key)} is the ${this.kind}imum, so it comes out`, top),
    );
    this.#remove(top, recorder);
    this.finish('Extracted', top.key, null, recorder);
    return top;
  }

  delete(key: K, recorder?: Recorder<HeapNode<K, V>>): boolean {
    const node = this.find(key, recorder);
    if (!node) return false;
    this.#remove(node, recorder);
    this.finish('Deleted', key, null, recorder);
    return true;
  }

  /** A heap has no order from left to right, so this looks at each cell in turn. */
  find(key: K, recorder?: Recorder<HeapNode<K, V>>): HeapNode<K, V> | undefined {
    const say = narrator(recorder, SEARCH);
    for (const node of this.#items(0)) {
      if (this.compare(key, node.key) === 0) {
        say?.(1, `Found ${named(key)} at index ${node.index}`, node);
        return node;
      }
      say?.(0, `Index ${node.index} holds ${named(node.key)}, not ${named(key)}`, node);
    }
    say?.(2, `No cell is left, so ${named(key)} is not in the heap`);
    return undefined;
  }

  min(recorder?: Recorder<HeapNode<K, V>>): HeapNode<K, V> | undefined {
    return this.#extreme('min', recorder);
  }

  max(recorder?: Recorder<HeapNode<K, V>>): HeapNode<K, V> | undefined {
    return this.#extreme('max', recorder);
  }

  /** In ascending key order, from a sorted copy. */
  [Symbol.iterator](): Iterator<HeapNode<K, V>> {
    return [...this.#items(0)].sort((a, b) => this.compare(a.key, b.key)).values();
  }

  override clear(recorder?: Recorder<HeapNode<K, V>>): void {
    for (let index = 0; index < this.size; index++) write(recorder, this.#cells, index, undefined);
    super.clear(recorder);
  }

  override load(keys: readonly K[], options: LoadOptions<K, V, HeapNode<K, V>> = {}): this {
    checkNodeCount(keys.length);
    if (this.build === 'insert') return super.load(keys, options);
    const { values = [], recorder } = options;
    const code = LISTINGS[this.kind].heapify;
    const say = narrator(recorder, code);
    this.clear(recorder);
    say?.(0, 'Start with an empty array');
    for (let index = 0; index < keys.length; index++) this.#append(keys[index], values[index], recorder);
    say?.(1, 'Put all the keys in the array as they come, which need not make a heap', this.root);
    for (let index = (this.size >> 1) - 1; index >= 0; index--) {
      const node = this.#cells[index] as HeapNode<K, V>;
      say?.(2, `Sift down ${named(node.key)}, at index ${index}`, node);
      this.#siftDown(node, code, recorder);
    }
    return this;
  }

  *#items(from: number): Generator<HeapNode<K, V>> {
    for (let index = from; index < this.size; index++) yield this.#cells[index] as HeapNode<K, V>;
  }

  #outranks(a: HeapNode<K, V>, b: HeapNode<K, V>): boolean {
    const order = this.compare(a.key, b.key);
    return this.kind === 'min' ? order < 0 : order > 0;
  }

  #versus(a: HeapNode<K, V>, b: HeapNode<K, V>): string {
    return comparison(a.key, this.compare(a.key, b.key), b.key);
  }

  #place(node: HeapNode<K, V>, index: number, recorder?: Recorder<HeapNode<K, V>>): void {
    write(recorder, this.#cells, index, node);
    write(recorder, node, 'index', index);
    if (index === 0) this.set('root', node, recorder);
  }

  #swap(a: HeapNode<K, V>, b: HeapNode<K, V>, recorder?: Recorder<HeapNode<K, V>>): void {
    const { index } = a;
    this.#place(a, b.index, recorder);
    this.#place(b, index, recorder);
  }

  #append(key: K, value: V | undefined, recorder?: Recorder<HeapNode<K, V>>): HeapNode<K, V> {
    const node = new HeapNode(this.takeId(recorder), key, value, this.size, this.#cells);
    this.#place(node, this.size, recorder);
    this.set('size', this.size + 1, recorder);
    return node;
  }

  #remove(node: HeapNode<K, V>, recorder?: Recorder<HeapNode<K, V>>): void {
    const code = LISTINGS[this.kind].remove;
    const last = this.#cells[this.size - 1] as HeapNode<K, V>;
    write(recorder, this.#cells, last.index, undefined);
    this.set('size', this.size - 1, recorder);
    if (last === node) {
      if (this.size === 0) this.set('root', null, recorder);
      recorder?.step(atLine(code, 0, `${named(node.key)} is in the last cell, so it is simply removed`));
      return;
    }
    this.#place(last, node.index, recorder);
    recorder?.step(
      atLine(code, 1, `The last key, ${named(last.key)}, moves into the cell of ${named(node.key)}`, last),
    );
    this.#siftUp(last, code, recorder);
    if (last.index === node.index) this.#siftDown(last, code, recorder);
  }

  /** Both listings that sift up have the swap on line 2. */
  #siftUp(node: HeapNode<K, V>, code: readonly string[], recorder?: Recorder<HeapNode<K, V>>): void {
    for (let { parent } = node; parent && this.#outranks(node, parent); parent = node.parent) {
      this.#swap(node, parent, recorder);
      recorder?.step(
        atLine(code, 2, `${this.#versus(node, parent)}, so ${named(node.key)} swaps with its parent`, node, parent),
      );
    }
  }

  /** Both listings that sift down have the swap on line 4 and the stop on line 5. */
  #siftDown(node: HeapNode<K, V>, code: readonly string[], recorder?: Recorder<HeapNode<K, V>>): void {
    const best = this.kind === 'min' ? 'smaller' : 'larger';
    for (let { left, right } = node; left; { left, right } = node) {
      // Of equal children the right one rises, as in heapq.
      const child = right && !this.#outranks(left, right) ? right : left;
      const role = right ? best : 'only';
      if (!this.#outranks(child, node)) {
        recorder?.step(
          atLine(code, 5, `${this.#versus(node, child)}, so it stays above its ${role} child`, node, child),
        );
        return;
      }
      this.#swap(node, child, recorder);
      recorder?.step(
        atLine(
          code,
          4,
          `${this.#versus(node, child)}, so ${named(node.key)} swaps with its ${role} child`,
          node,
          child,
        ),
      );
    }
    recorder?.step(atLine(code, 5, `${named(node.key)} has no children, so it stays`, node));
  }

  #extreme(end: 'min' | 'max', recorder?: Recorder<HeapNode<K, V>>): HeapNode<K, V> | undefined {
    if (!this.root) return undefined;
    if (end === this.kind) {
      recorder?.step(atLine(TOP, 0, `The root ${named(this.root.key)} is the ${end}imum`, this.root));
      return this.root;
    }
    const say = narrator(recorder, BOTTOM);
    let best = this.#cells[this.size >> 1] as HeapNode<K, V>;
    for (const leaf of this.#items(best.index)) {
      if (this.#outranks(best, leaf)) best = leaf;
      say?.(
        1,
        `The ${end}imum is a leaf; after looking at ${named(leaf.key)}, the best is ${named(best.key)}`,
        leaf,
        best,
      );
    }
    say?.(2, `${named(best.key)} is the ${end}imum`, best);
    return best;
  }
}
