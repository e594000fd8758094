import { InputError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { checkDigitEstimate, exactRoot, floorDivide, log2Of, log10Of, magnitude, withinDigits } from './integers.ts';
import {
  addExact,
  coprimeRatio,
  denominatorOf,
  type Exact,
  multiplyExact,
  type Numeric,
  numeratorOf,
  ratio,
  toExact,
} from './rational.ts';

/** Every inexact result passes through here, so no value is ever infinite or a negative zero. */
export function finite(value: number): number {
  if (Number.isFinite(value)) return value + 0;
  throw new InputError('The number is too large: the limit for an inexact number is about 1.8e308');
}

function nearest(value: Numeric): number {
  return typeof value === 'object' ? value.toNumber() : Number(value);
}

export function toInexact(value: Numeric): number {
  return finite(nearest(value));
}

export function signOf(value: Numeric): number {
  const top = typeof value === 'object' ? value.numerator : value;
  return top > 0 ? 1 : top < 0 ? -1 : 0;
}

export function negate(value: Numeric): Numeric {
  if (typeof value === 'object') return coprimeRatio(-value.numerator, value.denominator);
  return typeof value === 'number' ? finite(-value) : -value;
}

export function add(a: Numeric, b: Numeric): Numeric {
  if (typeof a === 'bigint' && typeof b === 'bigint') return withinDigits(a + b);
  if (typeof a === 'number' || typeof b === 'number') return finite(toInexact(a) + toInexact(b));
  return addExact(a, b);
}

export function subtract(a: Numeric, b: Numeric): Numeric {
  return add(a, negate(b));
}

export function multiply(a: Numeric, b: Numeric): Numeric {
  if (typeof a === 'bigint' && typeof b === 'bigint') return withinDigits(a * b);
  if (typeof a === 'number' || typeof b === 'number') return finite(toInexact(a) * toInexact(b));
  return multiplyExact(a, b);
}

function checkDivisor(divisor: Numeric): void {
  if (signOf(divisor) === 0) throw new InputError('Division by zero');
}

export function divide(a: Numeric, b: Numeric): Numeric {
  checkDivisor(b);
  if (typeof a === 'number' || typeof b === 'number') return finite(toInexact(a) / toInexact(b));
  return multiplyExact(a, coprimeRatio(denominatorOf(b), numeratorOf(b)));
}

/** Python's `//` and `%` work on the exact values of doubles too, and round only the result. */
function flooring(operation: (top: bigint, bottom: bigint, scale: bigint) => Exact) {
  return (a: Numeric, b: Numeric): Numeric => {
    checkDivisor(b);
    const isInexact = typeof a === 'number' || typeof b === 'number';
    const [x, y] = isInexact ? [toExact(toInexact(a)), toExact(toInexact(b))] : [a, b];
    const bottom = numeratorOf(y) * denominatorOf(x);
    checkDivisor(bottom);
    const result = operation(numeratorOf(x) * denominatorOf(y), bottom, denominatorOf(x) * denominatorOf(y));
    return isInexact ? toInexact(result) : result;
  };
}

export const floorQuotient = flooring((top, bottom) => withinDigits(floorDivide(top, bottom)));
export const remainder = flooring((top, bottom, scale) => ratio(top - floorDivide(top, bottom) * bottom, scale));

function wholePower(base: bigint, exponent: bigint): bigint {
  if (exponent === 0n) return 1n;
  if (magnitude(base) <= 1n) return exponent % 2n === 0n ? magnitude(base) : base;
  checkDigitEstimate(log10Of(base) * Number(exponent));
  return base ** exponent;
}

function exactPower(base: Exact, exponent: Exact): Exact | undefined {
  const degree = denominatorOf(exponent);
  const root = (part: bigint) => (degree === 1n ? part : exactRoot(part, degree));
  const top = root(numeratorOf(base));
  const bottom = top === undefined ? undefined : root(denominatorOf(base));
  if (top === undefined || bottom === undefined) return undefined;
  const times = magnitude(numeratorOf(exponent));
  const [over, under] = signOf(exponent) < 0 ? [bottom, top] : [top, bottom];
  return coprimeRatio(wholePower(over, times), wholePower(under, times));
}

const SMALLEST_NORMAL = 2 ** -1022;

/** A double for `value`, unless it is an exact number beyond the range in which doubles are precise. */
function inDoubleRange(value: Numeric): number | undefined {
  const near = nearest(value);
  const fits = Number.isFinite(near) && Math.abs(near) >= SMALLEST_NORMAL;
  return fits || typeof value === 'number' || value === 0n ? near : undefined;
}

export function log2OfExact(value: Exact): number {
  return log2Of(numeratorOf(value)) - log2Of(denominatorOf(value));
}

export function naturalLog(value: Numeric): number {
  if (signOf(value) <= 0) throw new InputError('The logarithm of zero or of a negative number is not defined');
  const near = inDoubleRange(value);
  if (near === undefined) return log2OfExact(toExact(value)) * Math.LN2;
  // Near 1, the digits that matter are lost if the number is rounded first.
  return Math.abs(near - 1) < 0.5 ? Math.log1p(toInexact(add(value, -1n))) : Math.log(near);
}

/** About how many digits the two parts of a number have together. */
export function digitsOf(value: Exact): number {
  return log10Of(numeratorOf(value)) + log10Of(denominatorOf(value));
}

/** A power such as 1.000001^1000000 has an ordinary size but too many digits, so it becomes inexact. */
function compoundedPower(base: Exact, exponent: Exact): number | undefined {
  if (typeof base === 'bigint' || digitsOf(base) * Math.abs(nearest(exponent)) <= LIMITS.digits) return undefined;
  const result = Math.exp(naturalLog(base) * nearest(exponent));
  return Number.isFinite(result) && result >= SMALLEST_NORMAL ? result : undefined;
}

export function power(base: Numeric, exponent: Numeric): Numeric {
  if (signOf(base) === 0 && signOf(exponent) < 0) throw new InputError('Division by zero: 0 to a negative power');
  if (signOf(base) < 0) {
    const whole = toExact(exponent);
    if (typeof whole !== 'bigint') throw new InputError('A negative number to a fractional power is not a real number');
    const size = power(negate(base), exponent);
    return whole % 2n === 0n ? size : negate(size);
  }
  if (typeof base !== 'number' && typeof exponent !== 'number') {
    const result = compoundedPower(base, exponent) ?? exactPower(base, exponent);
    if (result !== undefined) return result;
  }
  const near = inDoubleRange(base);
  const times = toInexact(exponent);
  if (near === undefined) return finite(2 ** (log2OfExact(toExact(base)) * times));
  return finite(times === 0.5 ? Math.sqrt(near) : near ** times);
}

export type Rounding = 'floor' | 'ceil' | 'trunc' | 'half-even';

function roundedQuotient(top: bigint, bottom: bigint, rounding: Rounding): bigint {
  if (rounding === 'trunc') return top / bottom;
  if (rounding === 'ceil') return -floorDivide(-top, bottom);
  const below = floorDivide(top, bottom);
  if (rounding === 'floor') return below;
  const twiceLeft = 2n * (top - below * bottom);
  return twiceLeft > bottom || (twiceLeft === bottom && below % 2n !== 0n) ? below + 1n : below;
}

/** `value` times ten to the power of `places`, as a whole number. */
export function scaledToWhole(value: Exact, places: number, rounding: Rounding): bigint {
  const scale = 10n ** BigInt(Math.abs(places));
  if (places < 0) return roundedQuotient(numeratorOf(value), denominatorOf(value) * scale, rounding);
  return roundedQuotient(numeratorOf(value) * scale, denominatorOf(value), rounding);
}

/** `digits` times ten to the power of `exponent`. */
export function fromDecimal(digits: bigint, exponent: number): Exact {
  if (digits === 0n || exponent === 0) return withinDigits(digits);
  checkDigitEstimate(Math.abs(exponent) + Math.sign(exponent) * log10Of(digits));
  const scale = 10n ** BigInt(Math.abs(exponent));
  return exponent > 0 ? withinDigits(digits * scale) : ratio(digits, scale);
}

/** Rounding an inexact number gives an exact one, if a double has all the digits that are kept. */
export function round(value: Numeric, places: number, rounding: Rounding): Numeric {
  if (typeof value === 'bigint' && places >= 0) return value;
  checkDigitEstimate(Math.abs(places));
  const digits = scaledToWhole(toExact(value), places, rounding);
  const result = fromDecimal(digits, -places);
  return typeof value === 'number' && magnitude(digits) > Number.MAX_SAFE_INTEGER ? toInexact(result) : result;
}
