import { checkNodeCount } from '../limits.ts';
import type { Recorder } from '../recorder.ts';
import { BOTTOM, bestOf, type Listings, listingsOf, SEARCH, TOP } from './heap-listings.ts';
import { type HeapArray, HeapNode } from './heap-node.ts';
import { type Insertion, KeyedTree, type LoadOptions, type OrderOptions } from './keyed-tree.ts';
import { atLine, comparison, named, narrator, write } from './steps.ts';

export interface HeapOptions<K> extends OrderOptions<K> {
  /** Which key is on top. Default: `'min'`. */
  readonly kind?: 'min' | 'max';
  /** The most children of a node, from 2. Default: 2. */
  readonly arity?: number;
  /** How `load` works: key by key, or bottom-up in linear time, or with the keys left as they come. Default: `'insert'`. */
  readonly build?: 'insert' | 'heapify' | 'none';
  /** Which of equal children rises. Default: `'right'`, as in Python's `heapq`. */
  readonly ties?: 'right' | 'left';
  /** What steps call the root's cell. Default: 0. */
  readonly firstIndex?: 0 | 1;
}

/** A heap in an array. It keeps every duplicate, and by default arranges keys exactly as Python's `heapq` does. */
export class Heap<K, V = undefined> extends KeyedTree<K, V, HeapNode<K, V>> {
  readonly kind: 'min' | 'max';
  readonly build: 'insert' | 'heapify' | 'none';
  readonly firstIndex: 0 | 1;
  readonly arity: number;
  readonly #code: Listings;
  readonly #ties: 'right' | 'left';
  readonly #cells: HeapArray<K, V> = [];
  /** The keys that `sort` has put behind the heap, by their cell. */
  readonly #sorted: HeapArray<K, V> = [];
  /** How many of those there are. */
  sortedCount = 0;

  constructor({
    compare,
    kind = 'min',
    arity = 2,
    build = 'insert',
    ties = 'right',
    firstIndex = 0,
  }: HeapOptions<K> = {}) {
    super({ compare });
    if (!Number.isInteger(arity) || arity < 2)
      throw new RangeError(`A heap's arity is a whole number from 2, not ${arity}`);
    this.kind = kind;
    this.arity = arity;
    this.#code = listingsOf(kind, arity);
    this.build = build;
    this.firstIndex = firstIndex;
    this.#ties = ties;
  }

  /** The item in a cell of the array, from 0. */
  at(index: number): HeapNode<K, V> | undefined {
    return this.#cells[index] ?? this.#sorted[index];
  }

  insert(key: K, value?: V, recorder?: Recorder<HeapNode<K, V>>): Insertion {
    checkNodeCount(this.size + 1);
    const say = narrator(recorder, this.#code.insert);
    const node = this.#append(key, value, recorder);
    say?.(0, `Put ${named(key)} in the next free cell, index ${node.index + this.firstIndex}`, node);
    this.#siftUp(node, this.#code.insert, recorder);
    this.#sayRisen(node, this.#code.insert, 3, recorder);
    this.finish('Inserted', key, node, recorder);
    return 'added';
  }

  /** Removes and returns the top item. */
  extract(recorder?: Recorder<HeapNode<K, V>>): HeapNode<K, V> | undefined {
    const top = this.root;
    if (!top) return undefined;
    recorder?.step(
      atLine(this.#code.remove, 0, `The root ${named(top.key)} is the ${this.kind}imum, so it comes out`, top),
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

  /** Gives an item another key, and sifts it to its place. */
  change(node: HeapNode<K, V>, key: K, recorder?: Recorder<HeapNode<K, V>>): void {
    const code = this.#code.change;
    const { key: old, index } = node;
    write(recorder, node, 'key', key);
    recorder?.step(atLine(code, 1, `${named(old)} becomes ${named(key)}`, node));
    this.#siftUp(node, code, recorder);
    if (node.index === index) this.#siftDown(node, code, recorder);
    else this.#sayRisen(node, code, 5, recorder);
  }

  siftUp(node: HeapNode<K, V>, recorder?: Recorder<HeapNode<K, V>>): void {
    this.#siftUp(node, this.#code.up, recorder);
    this.#sayRisen(node, this.#code.up, 3, recorder);
  }

  siftDown(node: HeapNode<K, V>, recorder?: Recorder<HeapNode<K, V>>): void {
    this.#siftDown(node, this.#code.down, recorder);
  }

  /** Puts the array in heap order, bottom-up. */
  heapify(recorder?: Recorder<HeapNode<K, V>>): void {
    const code = this.#code.heapify;
    for (let index = this.#firstLeaf - 1; index >= 0; index--) {
      const node = this.#cells[index] as HeapNode<K, V>;
      recorder?.step(atLine(code, 2, `Sift down ${named(node.key)}, at index ${index + this.firstIndex}`, node));
      this.#siftDown(node, code, recorder);
    }
  }

  /** Heapsort. It empties the heap, and gives its items in ascending order. */
  sort(recorder?: Recorder<HeapNode<K, V>>): HeapNode<K, V>[] {
    const code = this.#code.sort;
    const taken: HeapNode<K, V>[] = [];
    for (let top = this.root; top; top = this.root) {
      const last = this.#cutLast(recorder);
      // Only someone who watches needs to see the sorted end of the array.
      recorder?.write(this.#sorted, this.size, top);
      recorder?.write<Heap<K, V>, 'sortedCount'>(this, 'sortedCount', this.sortedCount + 1);
      taken.push(top);
      if (last === top) break;
      this.#place(last, 0, recorder);
      recorder?.step(
        atLine(code, 1, `${named(top.key)} swaps with the last key, ${named(last.key)}, and leaves the heap`, last),
      );
      this.#siftDown(last, code, recorder);
    }
    const order = this.kind === 'max' ? 'sorted' : 'sorted from its end';
    recorder?.step(atLine(code, 6, `One key was left, so the array is ${order}`));
    return this.kind === 'max' ? taken.reverse() : taken;
  }

  /** A heap has no order from left to right, so this looks at each cell in turn. */
  find(key: K, recorder?: Recorder<HeapNode<K, V>>): HeapNode<K, V> | undefined {
    const say = narrator(recorder, SEARCH);
    for (let index = 0; index < this.size; index++) {
      const node = this.#cells[index] as HeapNode<K, V>;
      if (this.compare(key, node.key) === 0) {
        say?.(1, `Found ${named(key)} at index ${node.index + this.firstIndex}`, node);
        return node;
      }
      say?.(0, `Index ${node.index + this.firstIndex} holds ${named(node.key)}, not ${named(key)}`, node);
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

  /** A heap is not in key order, so this goes through a sorted copy. */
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
    this.lay(keys, options);
    if (this.build === 'heapify') this.heapify(options.recorder);
    return this;
  }

  /** Replaces the array with `keys` as they come, which need not make a heap. */
  lay(keys: readonly K[], { values = [], recorder }: LoadOptions<K, V, HeapNode<K, V>> = {}): void {
    const say = narrator(recorder, this.#code.heapify);
    this.clear(recorder);
    say?.(0, 'Start with an empty array');
    for (let index = 0; index < keys.length; index++) this.#append(keys[index], values[index], recorder);
    say?.(1, 'Put all the keys in the array as they come, which need not make a heap', this.root);
  }

  get #firstLeaf(): number {
    return Math.ceil((this.size - 1) / this.arity);
  }

  #sayRisen(node: HeapNode<K, V>, code: readonly string[], line: number, recorder?: Recorder<HeapNode<K, V>>): void {
    const { parent } = node;
    narrator(recorder, code)?.(
      line,
      parent ? `${this.#versus(node, parent)}, so it stays below its parent` : `${named(node.key)} is at the root`,
      node,
      parent,
    );
  }

  #cutLast(recorder?: Recorder<HeapNode<K, V>>): HeapNode<K, V> {
    const last = this.#cells[this.size - 1] as HeapNode<K, V>;
    write(recorder, this.#cells, last.index, undefined);
    this.set('size', this.size - 1, recorder);
    if (this.size === 0) this.set('root', null, recorder);
    return last;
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
    const node = new HeapNode(this.takeId(recorder), key, value, this.size, this.#cells, this.arity);
    this.#place(node, this.size, recorder);
    this.set('size', this.size + 1, recorder);
    return node;
  }

  #remove(node: HeapNode<K, V>, recorder?: Recorder<HeapNode<K, V>>): void {
    const code = this.#code.remove;
    const last = this.#cutLast(recorder);
    if (last === node) {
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

  /** Every listing that sifts up has the swap on line 2. */
  #siftUp(node: HeapNode<K, V>, code: readonly string[], recorder?: Recorder<HeapNode<K, V>>): void {
    for (let { parent } = node; parent && this.#outranks(node, parent); parent = node.parent) {
      this.#swap(node, parent, recorder);
      this.#saySwapped(node, parent, code, 2, 'parent', recorder);
    }
  }

  /** Every listing that sifts down has the swap on line 4 and the stop on line 5. */
  #siftDown(node: HeapNode<K, V>, code: readonly string[], recorder?: Recorder<HeapNode<K, V>>): void {
    for (let first = node.left; first; first = node.left) {
      const count = Math.min(this.arity, this.size - first.index);
      let child = first;
      for (let at = 1; at < count; at++) {
        const other = this.#cells[first.index + at] as HeapNode<K, V>;
        if (this.#ties === 'right' ? !this.#outranks(child, other) : this.#outranks(other, child)) child = other;
      }
      const role = recorder && bestOf(this.kind, count);
      if (!this.#outranks(child, node)) {
        recorder?.step(
          atLine(code, 5, `${this.#versus(node, child)}, so it stays above its ${role} child`, node, child),
        );
        return;
      }
      this.#swap(node, child, recorder);
      this.#saySwapped(node, child, code, 4, `${role} child`, recorder);
    }
    recorder?.step(atLine(code, 5, `${named(node.key)} has no children, so it stays`, node));
  }

  #saySwapped(
    node: HeapNode<K, V>,
    other: HeapNode<K, V>,
    code: readonly string[],
    line: number,
    role: string,
    recorder?: Recorder<HeapNode<K, V>>,
  ): void {
    if (!recorder) return;
    recorder.recordCase?.(role === 'parent' ? 'sift up' : 'sift down');
    recorder.step(
      atLine(code, line, `${this.#versus(node, other)}, so ${named(node.key)} swaps with its ${role}`, node, other),
    );
  }

  #extreme(end: 'min' | 'max', recorder?: Recorder<HeapNode<K, V>>): HeapNode<K, V> | undefined {
    if (!this.root) return undefined;
    if (end === this.kind) {
      recorder?.step(atLine(TOP, 0, `The root ${named(this.root.key)} is the ${end}imum`, this.root));
      return this.root;
    }
    const say = narrator(recorder, BOTTOM);
    let best = this.#cells[this.#firstLeaf] as HeapNode<K, V>;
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
