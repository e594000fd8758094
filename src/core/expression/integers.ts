import { InputError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { withCommas } from '../text.ts';

const WORD = 1n << 64n;
let firstTooLarge: bigint | undefined;

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function bitLength(value: bigint): number {
  const hex = magnitude(value).toString(16);
  return hex.length * 4 - (Math.clz32(Number.parseInt(hex[0], 16)) - 28);
}

/** The logarithm of the magnitude, also of a number that no double holds. */
export function log2Of(value: bigint): number {
  const dropped = Math.max(0, bitLength(value) - 1000);
  return Math.log2(Number(magnitude(value) >> BigInt(dropped))) + dropped;
}

export function log10Of(value: bigint): number {
  return log2Of(value) * Math.log10(2);
}

function tooManyDigits(): InputError {
  return new InputError(`The number is too large to hold exactly: the limit is ${withCommas(LIMITS.digits)} digits`);
}

/** Refuses a number before it is computed. The slack covers an estimate's error; `withinDigits` has the last word. */
export function checkDigitEstimate(digits: number): void {
  if (digits > LIMITS.digits + 2) throw tooManyDigits();
}

export function withinDigits(value: bigint): bigint {
  if (value < WORD && value > -WORD) return value;
  firstTooLarge ??= 10n ** BigInt(LIMITS.digits);
  if (magnitude(value) >= firstTooLarge) throw tooManyDigits();
  return value;
}

export function floorDivide(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  return dividend < 0n !== divisor < 0n && quotient * divisor !== dividend ? quotient - 1n : quotient;
}

const HEAD_BITS = 2048;
const HEAD = 1n << BigInt(HEAD_BITS);
const HALF_HEAD = 1n << BigInt(HEAD_BITS / 2 + 16);

/**
 * Lehmer's algorithm: Euclid's steps are found on the leading bits alone and then applied to the whole numbers at
 * once. Plain Euclid takes over ten seconds at the digit limit.
 */
export function gcd(first: bigint, second: bigint): bigint {
  let a = magnitude(first);
  let b = magnitude(second);
  while (b !== 0n) {
    [a, b] = [b, a % b];
    if (b < HEAD) continue;
    const shift = BigInt(bitLength(a) - HEAD_BITS);
    let [x, y, xa, xb, ya, yb] = [a >> shift, b >> shift, 1n, 0n, 0n, 1n];
    while (y > HALF_HEAD) {
      const quotient = x / y;
      [x, y, xa, xb, ya, yb] = [y, x - quotient * y, ya, yb, xa - quotient * ya, xb - quotient * yb];
    }
    [a, b] = [magnitude(xa * a + xb * b), magnitude(ya * a + yb * b)];
  }
  return a;
}

/** The whole root of a number that is not negative, if it has one. Newton's method, from just above the root. */
export function exactRoot(value: bigint, degree: bigint): bigint | undefined {
  if (value < 2n) return value;
  if (degree > bitLength(value)) return undefined;
  const bits = log2Of(value) / Number(degree);
  const shift = Math.max(0, Math.floor(bits) - 48);
  let root = BigInt(Math.ceil(2 ** (bits - shift) * (1 + 1e-9))) << BigInt(shift);
  for (;;) {
    const next = ((degree - 1n) * root + value / root ** (degree - 1n)) / degree;
    if (next >= root) return root ** degree === value ? root : undefined;
    root = next;
  }
}
