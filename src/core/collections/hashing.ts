import { equal } from './equality.ts';
import { CustomNumber, kindOf } from './kinds.ts';
import { mappingOf } from './rows.ts';
import { itemsOf } from './sequences.ts';

/** Parts below this depth do not count toward a hash, which bounds the recursion. Equality still sees them. */
const HASHED_DEPTH = 12;

const double = new Float64Array(1);
const doubleWords = new Int32Array(double.buffer);
const identities = new WeakMap<object, number>();
let identityCount = 0;

function mix(hash: number, part: number): number {
  const product = Math.imul(hash ^ part, 0x9e3779b1);
  return Math.imul(product ^ (product >>> 15), 0x85ebca6b) + 1;
}

/** Any number that a double holds exactly becomes that double, so that equal numbers are one key. */
function simplified(value: unknown): unknown {
  if (typeof value === 'boolean') return Number(value);
  if (typeof value === 'bigint') {
    const near = Number(value);
    return Number.isSafeInteger(near) || (Number.isFinite(near) && BigInt(near) === value) ? near : value;
  }
  if (!(value instanceof CustomNumber)) return value;
  const near = value.toNumber();
  return value.compareTo(near) === 0 ? near : value;
}

export function hashBigint(value: bigint): number {
  return Number(value % 2_147_483_629n);
}

function hashOf(given: unknown, depth: number): number {
  const value = simplified(given);
  if (typeof value === 'string') {
    let hash = 0x811c9dc5;
    for (let at = 0; at < value.length; at++) hash = Math.imul(hash ^ value.charCodeAt(at), 0x01000193);
    return hash;
  }
  if (typeof value === 'number') {
    double[0] = value || 0;
    return mix(mix(1, doubleWords[0]), doubleWords[1]);
  }
  if (typeof value === 'bigint') return hashBigint(value);
  if (value instanceof CustomNumber) return value.hash();
  return typeof value === 'object' && value !== null && depth > 0 ? hashParts(value, depth - 1) : 0;
}

function hashParts(value: object, depth: number): number {
  let hash = 0;
  switch (kindOf(value)) {
    case 'date':
      return hashOf(Number(value), depth);
    case 'set':
      for (const item of value as Iterable<unknown>) hash = (hash + mix(2, hashOf(item, depth))) | 0;
      return hash;
    case 'dict':
      for (const [key, item] of mappingOf(value)) {
        hash = (hash + mix(mix(3, hashOf(key, depth)), hashOf(item, depth))) | 0;
      }
      return hash;
    case 'other':
      if (!identities.has(value)) identities.set(value, ++identityCount);
      return identities.get(value) as number;
    default:
      for (const item of itemsOf(value as Iterable<unknown>)) hash = mix(hash, hashOf(item, depth));
      return hash;
  }
}

function needsBucket(key: unknown): boolean {
  // Engines hash a bigint by its lowest word alone, so multiples of 2^64 would all collide.
  return (typeof key === 'object' && key !== null) || typeof key === 'bigint';
}

/** Small enough to be an unboxed integer in every engine. */
function bucketOf(value: unknown): number {
  return hashOf(value, HASHED_DEPTH) & 0x3fffffff;
}

/**
 * Gives equal values one key for a built-in `Map`. A string or a number is its own key; the key of a compound
 * value is the first equal value that was claimed.
 */
export class Keys {
  #buckets: Map<number, unknown[]> | undefined;

  find(value: unknown): unknown {
    const key = simplified(value);
    if (!needsBucket(key)) return key;
    for (const known of this.#buckets?.get(bucketOf(key)) ?? []) if (equal(known, key)) return known;
    return key;
  }

  claim(value: unknown): unknown {
    const key = simplified(value);
    if (!needsBucket(key)) return key;
    this.#buckets ??= new Map();
    const hash = bucketOf(key);
    const bucket = this.#buckets.get(hash);
    for (const known of bucket ?? []) if (equal(known, key)) return known;
    if (bucket) bucket.push(key);
    else this.#buckets.set(hash, [key]);
    return key;
  }

  /** Forgets a key that `find` gave. */
  release(key: unknown): void {
    if (!needsBucket(key)) return;
    const hash = bucketOf(key);
    const others = this.#buckets?.get(hash)?.filter((known) => known !== key) ?? [];
    if (others.length > 0) this.#buckets?.set(hash, others);
    else this.#buckets?.delete(hash);
  }
}
