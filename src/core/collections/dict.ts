import { HashBuckets } from './hash-buckets.ts';
import { KIND, type Kind } from './kinds.ts';

/** A map whose keys are compared by structure. As in Python, a key keeps its first spelling and its first place. */
export class Dict<Key = unknown, Item = unknown> implements Iterable<[Key, Item]> {
  readonly #items = new Map<unknown, Item>();
  // Both are made on demand, because a table has many dicts and most have only string keys.
  #keys: HashBuckets | undefined;
  #spellings: Map<unknown, Key> | undefined;

  constructor(entries: Iterable<readonly [Key, Item]> = []) {
    for (const [key, item] of entries) this.set(key, item);
  }

  get [KIND](): Kind {
    return 'dict';
  }

  get size(): number {
    return this.#items.size;
  }

  has(key: Key): boolean {
    return this.#items.has(this.#keys ? this.#keys.find(key) : key);
  }

  get(key: Key): Item | undefined {
    return this.#items.get(this.#keys ? this.#keys.find(key) : key);
  }

  set(key: Key, item: Item): void {
    let slot: unknown = key;
    if (typeof key !== 'string') {
      this.#keys ??= new HashBuckets();
      this.#spellings ??= new Map();
      slot = this.#keys.claim(key);
      if (!this.#items.has(slot)) this.#spellings.set(slot, key);
    }
    this.#items.set(slot, item);
  }

  keys(): Key[] {
    return [...this.#items.keys()].map((slot) => this.#spellings?.get(slot) ?? (slot as Key));
  }

  values(): Item[] {
    return [...this.#items.values()];
  }

  [Symbol.iterator](): Iterator<[Key, Item]> {
    return this.#spellings ? this.#respelled(this.#spellings) : (this.#items as Map<Key, Item>).entries();
  }

  *#respelled(spellings: Map<unknown, Key>): Iterator<[Key, Item]> {
    for (const [slot, item] of this.#items) yield [spellings.get(slot) ?? (slot as Key), item];
  }
}
