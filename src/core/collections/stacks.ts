import { InputError } from '../errors.ts';
import { equal } from './equality.ts';
import { KIND, type Kind } from './kinds.ts';
import { compare } from './order.ts';
import { checkItemCount, itemsOf, positionOf, repeated, sliceOf } from './sequences.ts';

/**
 * Last in, first out. A stack reads like the sequence that was pushed: index 0 is the bottom, index -1 is the top,
 * and iteration goes upward. An operation that fails leaves the stack as it was.
 */
export abstract class Stack<Item = unknown> implements Iterable<Item> {
  abstract get length(): number;
  abstract push(item: Item): void;
  /** Makes a new stack of the same implementation. */
  abstract like(items: Iterable<Item>): Stack<Item>;
  protected abstract itemAt(position: number): Item;
  protected abstract dropTop(): void;

  get [KIND](): Kind {
    return 'stack';
  }

  isEmpty(): boolean {
    return this.length === 0;
  }

  top(): Item {
    if (this.isEmpty()) throw new InputError('Stack underflow: the stack is empty');
    return this.itemAt(this.length - 1);
  }

  pop(): Item {
    const item = this.top();
    this.dropTop();
    return item;
  }

  at(index: number): Item {
    return this.itemAt(positionOf(index, this.length));
  }

  slice(start?: number, stop?: number, step?: number): Stack<Item> {
    return this.like(sliceOf([...this], start, stop, step));
  }

  /** Makes a new stack with the items of `other` on top of these. */
  concat(other: Iterable<Item>): Stack<Item> {
    const above = itemsOf(other);
    checkItemCount(this.length + above.length);
    return this.like([...this, ...above]);
  }

  repeat(times: number): Stack<Item> {
    return this.like(repeated([...this], times));
  }

  equals(other: Stack<Item>): boolean {
    return equal(this, other);
  }

  /** Compares item by item from the bottom, and returns a negative number, zero or a positive one. */
  compare(other: Stack<Item>): number {
    return compare(this, other);
  }

  *[Symbol.iterator](): Iterator<Item> {
    for (let position = 0; position < this.length; position++) yield this.itemAt(position);
  }
}

/** Changes one array in place. */
export class ArrayStack<Item = unknown> extends Stack<Item> {
  readonly #items: Item[];

  constructor(items: Iterable<Item> = []) {
    super();
    this.#items = [...items];
  }

  get length(): number {
    return this.#items.length;
  }

  push(item: Item): void {
    this.#items.push(item);
  }

  like(items: Iterable<Item>): ArrayStack<Item> {
    return new ArrayStack(items);
  }

  protected itemAt(position: number): Item {
    return this.#items[position];
  }

  protected dropTop(): void {
    this.#items.pop();
  }
}

/** Copies all its items on every push and pop. It is here to show what that costs. */
export class CopyingStack<Item = unknown> extends Stack<Item> {
  #items: readonly Item[];

  constructor(items: Iterable<Item> = []) {
    super();
    this.#items = [...items];
  }

  get length(): number {
    return this.#items.length;
  }

  push(item: Item): void {
    this.#items = [...this.#items, item];
  }

  like(items: Iterable<Item>): CopyingStack<Item> {
    return new CopyingStack(items);
  }

  protected itemAt(position: number): Item {
    return this.#items[position];
  }

  protected dropTop(): void {
    this.#items = this.#items.slice(0, -1);
  }
}

/** A pair holds the top item and the rest of the stack. It never changes, so one that is kept is a snapshot. */
export type Pair<Item> = readonly [top: Item, rest: Pair<Item> | null];

/** Lists the items under and including `pairs`, from the bottom up. */
export function itemsOfPairs<Item>(pairs: Pair<Item> | null): Item[] {
  const items: Item[] = [];
  for (let pair = pairs; pair; pair = pair[1]) items.push(pair[0]);
  return items.reverse();
}

/** Keeps its items in nested pairs. Push and pop take constant time; an index walks down from the top. */
export class LinkedStack<Item = unknown> extends Stack<Item> {
  #pairs: Pair<Item> | null = null;
  #length = 0;

  constructor(items: Iterable<Item> = []) {
    super();
    for (const item of items) this.push(item);
  }

  get pairs(): Pair<Item> | null {
    return this.#pairs;
  }

  get length(): number {
    return this.#length;
  }

  push(item: Item): void {
    this.#pairs = [item, this.#pairs];
    this.#length += 1;
  }

  like(items: Iterable<Item>): LinkedStack<Item> {
    return new LinkedStack(items);
  }

  override [Symbol.iterator](): Iterator<Item> {
    return itemsOfPairs(this.#pairs).values();
  }

  protected itemAt(position: number): Item {
    let pair = this.#pairs as Pair<Item>;
    for (let at = this.#length - 1; at > position; at--) pair = pair[1] as Pair<Item>;
    return pair[0];
  }

  protected dropTop(): void {
    this.#pairs = (this.#pairs as Pair<Item>)[1];
    this.#length -= 1;
  }
}
