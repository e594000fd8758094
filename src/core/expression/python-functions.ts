import { Dict } from '../collections/dict.ts';
import { Tuple } from '../collections/kinds.ts';
import { holds } from '../collections/order.ts';
import { checkItemCount, checkNestedItemCount } from '../collections/sequences.ts';
import { sort } from '../collections/sort.ts';
import { InputError } from '../errors.ts';
import { negate, round, toInexact } from './arithmetic.ts';
import { type Builtin, type Builtins, builtin, ofOne } from './builtin.ts';
import { formatBrief, formatValue } from './format.ts';
import { floorDivide } from './integers.ts';
import { numberOf } from './literals.ts';
import { applyBinary } from './operators.ts';
import type { Numeric } from './rational.ts';
import { amountOf, spelledAs } from './spelled.ts';
import { asItems, asNumber, asString, asWhole, expected, isTruthy, lengthOf, type Value } from './values.ts';
import { noteFlat, weigh } from './weight.ts';

function range(bounds: readonly bigint[]): bigint[] {
  const [start, stop, step = 1n] = bounds.length === 1 ? [0n, bounds[0]] : bounds;
  if (step === 0n) throw new InputError('The step of a range cannot be zero');
  const count = -floorDivide(start - stop, step);
  if (count <= 0n) return [];
  checkItemCount(count);
  const length = Number(count);
  const heaviest = Math.max(weigh(start), weigh(stop));
  checkNestedItemCount(length * heaviest);
  const items = new Array<bigint>(length);
  for (let at = 0, item = start; at < length; at++, item += step) items[at] = item;
  if (heaviest === 1) noteFlat(items);
  return items;
}

function extreme(name: string, beats: '<' | '>'): Builtin {
  return builtin(1, Infinity, (values) => {
    const items = values.length === 1 ? asItems(values[0]) : values;
    if (items.length === 0) throw new InputError(`An empty sequence has no ${name}`);
    return items.reduce((best, item) => (holds(item, beats, best) ? item : best));
  });
}

/** A number, or the number that a string spells. */
function spelledNumber(value: Value, form: RegExp): Numeric {
  if (typeof value !== 'string') return asNumber(value);
  const [, sign, digits] = form.exec(value.trim()) ?? [];
  if (!digits) throw new InputError(`Cannot read ${formatBrief(value)} as that kind of number`);
  return sign === '-' ? negate(numberOf(digits)) : numberOf(digits);
}

function asDict(value: Value): Dict<Value, Value> {
  if (value instanceof Dict) return value;
  throw expected('a dict', value);
}

function asPair(value: Value): [Value, Value] {
  const items = asItems(value);
  if (items.length !== 2) throw new InputError(`Expected a key and a value, not ${formatBrief(value)}`);
  return [items[0], items[1]];
}

export function dictOf(pairs: readonly Value[]): Dict<Value, Value> {
  return new Dict(pairs.map(asPair));
}

function zip(sequences: readonly Value[]): Value[] {
  const columns = sequences.map(asItems);
  const length = columns.reduce((least, column) => Math.min(least, column.length), Infinity);
  checkNestedItemCount(length * (columns.length + 1));
  return Array.from({ length }, (_, at) => new Tuple(columns.map((column) => column[at])));
}

/** Python's built-in functions, and the few methods that a sort key or a test needs. */
export const PYTHON_FUNCTIONS: Builtins = {
  len: ofOne((value) => BigInt(lengthOf(value))),
  range: builtin(1, 3, (bounds) => range(bounds.map(asWhole))),
  list: builtin(0, 1, ([items = []]) => asItems(items).slice()),
  tuple: builtin(0, 1, ([items = []]) => new Tuple(asItems(items))),
  dict: builtin(0, 1, ([pairs = []]) => (pairs instanceof Dict ? pairs : dictOf(asItems(pairs)))),
  str: ofOne((value) => {
    const text = typeof value === 'string' ? value : formatValue(value);
    checkItemCount(lengthOf(text));
    return text;
  }),
  int: ofOne((value) => round(spelledNumber(value, /^([+-]?)(\d+)$/), 0, 'trunc')),
  float: ofOne((value) => toInexact(spelledNumber(value, /^([+-]?)((?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)$/i))),
  bool: ofOne(isTruthy),
  spelled: ofOne((text) => {
    const value = amountOf(asString(text));
    if (value === undefined) throw new InputError(`Cannot read ${formatBrief(text)} as a number`);
    return spelledAs(asString(text), value);
  }),

  min: extreme('min', '<'),
  max: extreme('max', '>'),
  sum: builtin(1, 2, ([items, start = 0n]) =>
    asItems(items).reduce<Value>((total, item) => applyBinary('+', total, item), asNumber(start)),
  ),
  any: ofOne((items) => asItems(items).some(isTruthy)),
  all: ofOne((items) => asItems(items).every(isTruthy)),
  sorted: ofOne((items) => sort(asItems(items))),
  reversed: ofOne((items) => asItems(items).toReversed()),
  zip: builtin(1, Infinity, zip),

  keys: ofOne((dict) => asDict(dict).keys()),
  values: ofOne((dict) => asDict(dict).values()),
  items: ofOne((dict) => Array.from(asDict(dict), (pair) => new Tuple(pair))),
  lower: ofOne((text) => asString(text).toLowerCase()),
  upper: ofOne((text) => asString(text).toUpperCase()),
};
