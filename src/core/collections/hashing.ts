import { CustomNumber, kindOf } from './kinds.ts';
import { mappingOf } from './rows.ts';
import { itemsOf } from './sequences.ts';

/** Parts below this depth do not count toward a hash, which bounds the recursion. Equality still sees them. */
const HASHED_DEPTH = 12;

const double = new Float64Array(1);
const doubleWords = new Int32Array(double.buffer);
const identities = new WeakMap<object, number>();
let identityCount = 0;

function mix(code: number, part: number): number {
  const product = Math.imul(code ^ part, 0x9e3779b1);
  return Math.imul(product ^ (product >>> 15), 0x85ebca6b) + 1;
}

/** Any number that a double holds exactly becomes that double, so that equal numbers are one key. */
export function simplified(value: unknown): unknown {
  if (typeof value === 'boolean') return Number(value);
  if (typeof value === 'bigint') {
    const near = Number(value);
    return Number.isSafeInteger(near) || (Number.isFinite(near) && BigInt(near) === value) ? near : value;
  }
  if (!(value instanceof CustomNumber)) return value;
  if (value.plain !== value) return simplified(value.plain);
  const near = value.toNumber();
  return value.compareTo(near) === 0 ? near : value;
}

export function hashBigint(value: bigint): number {
  return Number(value % 2_147_483_629n);
}

function hashOf(given: unknown, depth: number): number {
  const value = simplified(given);
  if (typeof value === 'string') {
    let code = 0x811c9dc5;
    for (let at = 0; at < value.length; at++) code = Math.imul(code ^ value.charCodeAt(at), 0x01000193);
    return code;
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
  let code = 0;
  switch (kindOf(value)) {
    case 'date':
      return hashOf(Number(value), depth);
    case 'set':
      for (const item of value as Iterable<unknown>) code = (code + mix(2, hashOf(item, depth))) | 0;
      return code;
    case 'dict':
      for (const [key, item] of mappingOf(value)) {
        code = (code + mix(mix(3, hashOf(key, depth)), hashOf(item, depth))) | 0;
      }
      return code;
    case 'other':
      if (!identities.has(value)) identities.set(value, ++identityCount);
      return identities.get(value) as number;
    default:
      for (const item of itemsOf(value as Iterable<unknown>)) code = mix(code, hashOf(item, depth));
      return code;
  }
}

/** Values that are `equal` have the same hash. It is small enough to be an unboxed integer in every engine. */
export function hash(value: unknown): number {
  return hashOf(value, HASHED_DEPTH) & 0x3fffffff;
}
