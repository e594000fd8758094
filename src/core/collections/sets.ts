import { equal } from './equality.ts';
import { HashBuckets } from './hash-buckets.ts';
import { KIND, type Kind } from './kinds.ts';
import { type ItemOf, positionOf } from './sequences.ts';

/** A set that keeps first-seen order and compares items by structure. An item must not change while it is held. */
export abstract class ItemSet<Item = unknown> implements Iterable<Item> {
  abstract get size(): number;
  abstract has(item: unknown): boolean;
  abstract add(item: Item): this;
  abstract delete(item: unknown): boolean;
  /** Returns the item at a place in first-seen order; a negative index counts from the end. */
  abstract at(index: number): Item;
  abstract [Symbol.iterator](): Iterator<Item>;
  /** Makes a new set of the same implementation. */
  abstract like<Other>(items: Iterable<Other>): ItemSet<Other>;

  get [KIND](): Kind {
    return 'set';
  }

  intersect(...others: Iterable<unknown>[]): ItemSet<Item> {
    const sets = others.map((other) => this.#asSet(other));
    return this.like([...this].filter((item) => sets.every((set) => set.has(item))));
  }

  union<Other = Item>(...others: Iterable<Other>[]): ItemSet<Item | Other> {
    const result = this.like<Item | Other>(this);
    for (const other of others) for (const item of other) result.add(item);
    return result;
  }

  difference(...others: Iterable<unknown>[]): ItemSet<Item> {
    const sets = others.map((other) => this.#asSet(other));
    return this.like([...this].filter((item) => !sets.some((set) => set.has(item))));
  }

  symmetricDifference<Other = Item>(other: Iterable<Other>): ItemSet<Item | Other> {
    const set = this.#asSet(other);
    return this.difference(set).union(set.difference(this));
  }

  equals(other: ItemSet): boolean {
    return equal(this, other);
  }

  #asSet<Other>(items: Iterable<Other>): ItemSet<Other> {
    return items instanceof ItemSet ? items : this.like(items);
  }
}

/** In the simple set every lookup scans a list, so building one takes quadratic time. */
export class ListSet<Item = unknown> extends ItemSet<Item> {
  readonly #items: Item[] = [];

  constructor(items: Iterable<Item> = []) {
    super();
    for (const item of items) this.add(item);
  }

  get size(): number {
    return this.#items.length;
  }

  has(item: unknown): boolean {
    return this.#indexOf(item) >= 0;
  }

  add(item: Item): this {
    if (!this.has(item)) this.#items.push(item);
    return this;
  }

  delete(item: unknown): boolean {
    const index = this.#indexOf(item);
    if (index >= 0) this.#items.splice(index, 1);
    return index >= 0;
  }

  at(index: number): Item {
    return this.#items[positionOf(index, this.size)];
  }

  [Symbol.iterator](): Iterator<Item> {
    return this.#items.values();
  }

  like<Other>(items: Iterable<Other>): ListSet<Other> {
    return new ListSet(items);
  }

  #indexOf(item: unknown): number {
    return this.#items.findIndex((held) => equal(held, item));
  }
}

/** In the fast set a lookup takes constant time, also for compound items. */
export class HashSet<Item = unknown> extends ItemSet<Item> {
  readonly #keys = new HashBuckets();
  readonly #members = new Set<unknown>();
  /** This holds the items that are not their own key, such as `true`, whose key is 1. */
  readonly #spellings = new Map<unknown, Item>();
  #listed: Item[] | undefined;

  constructor(items: Iterable<Item> = []) {
    super();
    for (const item of items) this.add(item);
  }

  get size(): number {
    return this.#members.size;
  }

  has(item: unknown): boolean {
    return this.#members.has(typeof item === 'string' || typeof item === 'number' ? item : this.#keys.find(item));
  }

  add(item: Item): this {
    this.#listed = undefined;
    if (typeof item === 'string' || typeof item === 'number') {
      this.#members.add(item);
      return this;
    }
    const key = this.#keys.claim(item);
    if (key !== item && !this.#members.has(key)) this.#spellings.set(key, item);
    this.#members.add(key);
    return this;
  }

  delete(item: unknown): boolean {
    const key = this.#keys.find(item);
    this.#keys.release(key);
    this.#spellings.delete(key);
    this.#listed = undefined;
    return this.#members.delete(key);
  }

  at(index: number): Item {
    return this.#list()[positionOf(index, this.size)];
  }

  [Symbol.iterator](): Iterator<Item> {
    return this.#list().values();
  }

  like<Other>(items: Iterable<Other>): HashSet<Other> {
    return new HashSet(items);
  }

  #list(): Item[] {
    if (this.#listed) return this.#listed;
    const keys = [...this.#members] as Item[];
    this.#listed = this.#spellings.size === 0 ? keys : keys.map((key) => this.#spellings.get(key) ?? key);
    return this.#listed;
  }
}

/** Returns the items of `first` that are in all the others, once each, in first-seen order. */
export function intersect<Item>(first: Iterable<Item>, ...others: Iterable<unknown>[]): Item[] {
  return [...new HashSet(first).intersect(...others)];
}

/** Returns the items of all the sequences, once each, in first-seen order. */
export function union<Sequences extends Iterable<unknown>[]>(...sequences: Sequences): ItemOf<Sequences[number]>[] {
  return [...new HashSet().union(...sequences)] as ItemOf<Sequences[number]>[];
}

/** Returns the items of `first` that are in none of the others, once each, in first-seen order. */
export function difference<Item>(first: Iterable<Item>, ...others: Iterable<unknown>[]): Item[] {
  return [...new HashSet(first).difference(...others)];
}
