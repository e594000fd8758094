export type Kind = 'none' | 'number' | 'string' | 'date' | 'list' | 'tuple' | 'stack' | 'set' | 'dict' | 'other';

/** The library's classes declare their kind, so that equality need not import the classes that depend on it. */
export const KIND = Symbol('kind');

/** A fixed sequence. It is never equal to an array, as a Python tuple is never equal to a list. */
export class Tuple<T = unknown> implements Iterable<T> {
  readonly items: readonly T[];

  constructor(items: readonly T[]) {
    this.items = items;
  }

  get [KIND](): Kind {
    return 'tuple';
  }

  get length(): number {
    return this.items.length;
  }

  [Symbol.iterator](): Iterator<T> {
    return this.items[Symbol.iterator]();
  }
}

/** A kind of number that JavaScript lacks, which takes part in equality, hashing and order. */
export abstract class CustomNumber {
  /** A number that only dresses up another gives that one, which is what is compared and hashed. */
  abstract readonly plain: bigint | CustomNumber;
  abstract toNumber(): number;
  /** Compares by exact value, and returns a negative number, zero or a positive one. */
  abstract compareTo(other: number | bigint | CustomNumber): number;
  /** Returns a 32-bit integer, which is the same for equal numbers. */
  abstract hash(): number;
}

export function isTypedArray(value: unknown): value is ArrayLike<number | bigint> & Iterable<number | bigint> {
  return ArrayBuffer.isView(value) && !(value instanceof DataView);
}

/** Booleans count as numbers and plain objects as dicts, as they would in Python. */
export function kindOf(value: unknown): Kind {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean') return 'number';
  if (value === null) return 'none';
  if (typeof value !== 'object') return 'other';
  if (Array.isArray(value)) return 'list';
  if (KIND in value) return value[KIND] as Kind;
  if (value instanceof CustomNumber) return 'number';
  if (value instanceof Set) return 'set';
  if (value instanceof Map || isPlainObject(value)) return 'dict';
  if (value instanceof Date) return 'date';
  return isTypedArray(value) ? 'list' : 'other';
}

function isPlainObject(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Names a value's kind for a message, as "a list" or "None". */
export function describeKind(value: unknown): string {
  if (typeof value === 'boolean') return 'a boolean';
  const kind = kindOf(value);
  if (kind === 'other') return value === undefined ? 'undefined' : 'an object';
  return kind === 'none' ? 'None' : `a ${kind}`;
}
