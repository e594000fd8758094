import { equal } from './equality.ts';
import { hash, simplified } from './hashing.ts';

const LARGE_INTEGER = Symbol('large integer');

function firstKeyOf(value: unknown): unknown {
  const key = simplified(value);
  // V8 hashes a bigint by its lowest word alone, so multiples of 2^64 would all collide as keys.
  return typeof key === 'bigint' ? [LARGE_INTEGER, key] : key;
}

function needsBucket(key: unknown): boolean {
  return typeof key === 'object' && key !== null;
}

/**
 * Gives equal values one key for a built-in `Map`. A string or a number is its own key; the key of a compound
 * value is the first equal value that was claimed.
 */
export class HashBuckets {
  #buckets: Map<number, unknown[]> | undefined;

  find(value: unknown): unknown {
    const key = firstKeyOf(value);
    if (!needsBucket(key)) return key;
    for (const known of this.#buckets?.get(hash(key)) ?? []) if (equal(known, key)) return known;
    return key;
  }

  claim(value: unknown): unknown {
    const key = firstKeyOf(value);
    if (!needsBucket(key)) return key;
    this.#buckets ??= new Map();
    const code = hash(key);
    const bucket = this.#buckets.get(code);
    for (const known of bucket ?? []) if (equal(known, key)) return known;
    if (bucket) bucket.push(key);
    else this.#buckets.set(code, [key]);
    return key;
  }

  /** Forgets a key that `find` gave. */
  release(key: unknown): void {
    if (!needsBucket(key)) return;
    const code = hash(key);
    const others = this.#buckets?.get(code)?.filter((known) => known !== key) ?? [];
    if (others.length > 0) this.#buckets?.set(code, others);
    else this.#buckets?.delete(code);
  }
}
