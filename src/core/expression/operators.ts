import { Dict } from '../collections/dict.ts';
import { equal } from '../collections/equality.ts';
import { describeKind, kindOf } from '../collections/kinds.ts';
import { type Comparison, holds } from '../collections/order.ts';
import { checkItemCount, positionOf, repeated, sameType, sliceOf } from '../collections/sequences.ts';
import { HashSet, ItemSet } from '../collections/sets.ts';
import { Stack } from '../collections/stacks.ts';
import { InputError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { add, divide, floorQuotient, multiply, negate, power, remainder, subtract, toInexact } from './arithmetic.ts';
import { formatBrief } from './format.ts';
import { withinDigits } from './integers.ts';
import type { Numeric } from './rational.ts';
import { Spelled } from './spelled.ts';
import {
  asItems,
  asIterable,
  asNumber,
  asSequence,
  asString,
  asWhole,
  isCollection,
  isNumeric,
  isSequence,
  isTruthy,
  lengthOf,
  type Value,
} from './values.ts';

const ARITHMETIC = new Map<string, (a: Numeric, b: Numeric) => Numeric>([
  ['+', add],
  ['-', subtract],
  ['*', multiply],
  ['/', divide],
  ['//', floorQuotient],
  ['%', remainder],
  ['^', power],
  ['**', power],
  ['&', (a, b) => withinDigits(asWhole(a) & asWhole(b))],
  ['|', (a, b) => asWhole(a) | asWhole(b)],
]);

const SET_OPERATORS = new Map<string, (a: ItemSet<Value>, b: Iterable<Value>) => ItemSet<Value>>([
  ['&', (a, b) => a.intersect(b)],
  ['|', (a, b) => a.union(b)],
  ['-', (a, b) => a.difference(b)],
  ['^', (a, b) => a.symmetricDifference(b)],
]);

export function applyUnary(operator: string, operand: Value): Value {
  if (operator === 'not') return !isTruthy(operand);
  if (!isNumeric(operand)) throw new InputError(`Cannot apply ${operator} to ${describeKind(operand)}`);
  const number = asNumber(operand);
  if (operator === '≈') return toInexact(number);
  return operator === '-' ? negate(number) : number;
}

export function applyBinary(operator: string, a: Value, b: Value): Value {
  const arithmetic = ARITHMETIC.get(operator);
  if (arithmetic && isNumeric(a) && isNumeric(b)) {
    const result = arithmetic(asNumber(a), asNumber(b));
    const staysBoolean = typeof a === 'boolean' && typeof b === 'boolean' && (operator === '&' || operator === '|');
    return staysBoolean ? result === 1n : result;
  }
  if (operator === '+' && isSequence(a) && isSequence(b) && kindOf(a) === kindOf(b)) return concatenate(a, b);
  if (operator === '*' && isSequence(a) && isNumeric(b)) return repeat(a, b);
  if (operator === '*' && isNumeric(a) && isSequence(b)) return repeat(b, a);
  if ((operator === '+' || operator === '|') && a instanceof Dict && b instanceof Dict) return new Dict([...a, ...b]);
  const setOperator = SET_OPERATORS.get(operator);
  if (setOperator && (a instanceof ItemSet || b instanceof ItemSet) && hasItems(a) && hasItems(b)) {
    return setOperator(a instanceof ItemSet ? a : new HashSet(asIterable(a)), asIterable(b));
  }
  throw new InputError(`Cannot apply ${operator} to ${describeKind(a)} and ${describeKind(b)}`);
}

function hasItems(value: Value): boolean {
  return typeof value === 'string' || isCollection(value);
}

function concatenate(a: Value, b: Value): Value {
  if (typeof a === 'string' && typeof b === 'string') {
    // Counting characters reads the whole string, which would make a long chain of + quadratic.
    if (a.length + b.length > LIMITS.nodes) checkItemCount(lengthOf(a) + lengthOf(b));
    return a + b;
  }
  if (a instanceof Stack) return a.concat(asIterable(b));
  checkItemCount(lengthOf(a) + lengthOf(b));
  return sameType(asSequence(a), asItems(a).concat(asItems(b)));
}

function repeat(sequence: Value, count: Value): Value {
  const times = Math.min(Math.max(0, Number(asWhole(count))), Number.MAX_SAFE_INTEGER);
  checkItemCount(lengthOf(sequence) * times);
  if (typeof sequence === 'string' || sequence instanceof Stack) return sequence.repeat(times);
  return sameType(asSequence(sequence), repeated(asItems(sequence), times));
}

export function applyComparison(operator: string, a: Value, b: Value): boolean {
  if (operator === 'in' || operator === 'not in') return contains(b, a) === (operator === 'in');
  if (operator === 'is' || operator === 'is not') return (plain(a) === plain(b)) === (operator === 'is');
  return holds(a, operator as Comparison, b);
}

function plain(value: Value): Value {
  return value instanceof Spelled ? value.value : value;
}

function contains(container: Value, item: Value): boolean {
  if (typeof container === 'string') return container.includes(asString(item));
  if (container instanceof Dict || container instanceof ItemSet) return container.has(item);
  return asItems(container).some((held) => equal(held, item));
}

export function itemAt(container: Value, index: Value): Value {
  if (container instanceof Dict) {
    const item = container.get(index);
    if (item === undefined) throw new InputError(`The dict has no key ${formatBrief(index)}`);
    return item;
  }
  if (!hasItems(container)) throw new InputError(`Cannot index ${describeKind(container)}`);
  const length = lengthOf(container);
  const position = positionOf(asWhole(index), length);
  if (typeof container === 'string' && container.length === length) return container[position];
  if (container instanceof ItemSet || container instanceof Stack) return container.at(position);
  return asItems(container)[position];
}

export function slice(container: Value, bounds: readonly Value[]): Value {
  if (!hasItems(container) || container instanceof Dict) {
    throw new InputError(`Cannot slice ${describeKind(container)}`);
  }
  const [start, stop, step] = bounds.map((bound) => (bound === null ? undefined : Number(asWhole(bound))));
  return sameType(asSequence(container), sliceOf(asItems(container), start, stop, step));
}
