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
  readonly #arity: number;

  constructor(id: number, key: K, value: V | undefined, index: number, cells: HeapArray<K, V>, arity: number) {
    this.id = id;
    this.key = key;
    this.value = value;
    this.index = index;
    this.#cells = cells;
    this.#arity = arity;
  }

  /** A binary heap has a left and a right slot, which may be empty. Any other lists just the children that there are. */
  get children(): (HeapNode<K, V> | null)[] {
    if (this.#arity === 2) return [this.left, this.right];
    const first = this.#arity * this.index + 1;
    return this.#cells.slice(first, first + this.#arity).filter((child) => child !== undefined);
  }

  get left(): HeapNode<K, V> | null {
    return this.#cells[this.#arity * this.index + 1] ?? null;
  }

  get right(): HeapNode<K, V> | null {
    return this.#cells[this.#arity * this.index + 2] ?? null;
  }

  get parent(): HeapNode<K, V> | null {
    return this.index === 0 ? null : (this.#cells[Math.floor((this.index - 1) / this.#arity)] ?? null);
  }
}
