import type { Entry } from './keyed-tree.ts';

/** Cells past the end are emptied, not cut off, so that a recorder can fill them again. */
export type HeapArray<K, V> = (HeapNode<K, V> | undefined)[];

/** An item of a heap. Its id follows it from cell to cell; its relatives follow from its index. */
export class HeapNode<K, V> implements Entry<K, V> {
  readonly id: number;
  key: K;
  value: V | undefined;
  count = 1;
  index: number;
  readonly #cells: HeapArray<K, V>;

  constructor(id: number, key: K, value: V | undefined, index: number, cells: HeapArray<K, V>) {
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
