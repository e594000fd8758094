import { Dict } from '../collections/dict.ts';
import { charactersOf } from '../collections/graphemes.ts';
import { CustomNumber, describeKind, Tuple } from '../collections/kinds.ts';
import { itemsOf } from '../collections/sequences.ts';
import { ItemSet } from '../collections/sets.ts';
import { Stack } from '../collections/stacks.ts';
import { InputError } from '../errors.ts';
import { signOf } from './arithmetic.ts';
import type { Numeric } from './rational.ts';
import { Spelled } from './spelled.ts';

/** A value of the language. No operation changes one, so values are shared freely. */
export type Value = null | boolean | Numeric | Spelled | string | Collection;
export type Collection = Value[] | Tuple<Value> | ItemSet<Value> | Stack<Value> | Dict<Value, Value>;

/** Where names are looked up. A `Map` will do. */
export interface Scope {
  get(name: string): Value | undefined;
}

export function isNumeric(value: Value): value is Numeric | Spelled | boolean {
  const type = typeof value;
  return type === 'bigint' || type === 'number' || type === 'boolean' || value instanceof CustomNumber;
}

export function isCollection(value: Value): value is Collection {
  return typeof value === 'object' && value !== null && !(value instanceof CustomNumber);
}

/** The kinds that have an order of their own, and so can be joined and repeated. */
export function isSequence(value: Value): value is string | Value[] | Tuple<Value> | Stack<Value> {
  return typeof value === 'string' || Array.isArray(value) || value instanceof Tuple || value instanceof Stack;
}

export function expected(what: string, value: Value): InputError {
  return new InputError(`Expected ${what}, not ${describeKind(value)}`);
}

export function asNumber(value: Value): Numeric {
  if (!isNumeric(value)) throw expected('a number', value);
  if (value instanceof Spelled) return value.value;
  return typeof value === 'boolean' ? BigInt(value) : value;
}

export function asWhole(value: Value): bigint {
  if (!isNumeric(value)) throw expected('a whole number', value);
  const number = asNumber(value);
  if (typeof number === 'bigint') return number;
  throw new InputError(`Expected a whole number, not ${typeof number === 'number' ? 'an inexact one' : 'a fraction'}`);
}

export function asString(value: Value): string {
  if (typeof value !== 'string') throw expected('a string', value);
  return value;
}

/** What a Python `for` loop would go over: a dict gives its keys, and a string its characters. */
export function asIterable(value: Value): Iterable<Value> {
  return typeof value === 'string' ? charactersOf(value) : asSequence(value);
}

/** As `asIterable`, for a result of the same type: a string stays one. */
export function asSequence(value: Value): Iterable<Value> {
  if (value instanceof Dict) return value.keys();
  if (typeof value === 'string' || isCollection(value)) return value;
  throw expected('a string or a collection', value);
}

export function asItems(value: Value): readonly Value[] {
  return itemsOf(asIterable(value));
}

/** A string is as long as its characters. */
export function lengthOf(value: Value): number {
  if (value instanceof Dict || value instanceof ItemSet) return value.size;
  if (!isSequence(value)) throw expected('a string or a collection', value);
  return typeof value === 'string' && /[\u0300-\uffff]/.test(value) ? charactersOf(value).length : value.length;
}

export function isTruthy(value: Value): boolean {
  if (typeof value === 'boolean' || typeof value === 'string' || value === null) return Boolean(value);
  return isNumeric(value) ? signOf(asNumber(value)) !== 0 : lengthOf(value) > 0;
}
