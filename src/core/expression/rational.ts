import { hashBigint } from '../collections/hashing.ts';
import { CustomNumber } from '../collections/kinds.ts';
import { bitLength, gcd, magnitude, withinDigits } from './integers.ts';

/** A whole number is a bigint, and any other exact number a `Rational`. */
export type Exact = bigint | Rational;
/** A JavaScript number is inexact, and always finite. */
export type Numeric = Exact | number;

const EXACT_IN_A_DOUBLE = 1n << 53n;

/** A fraction in lowest terms, with a denominator above 1. `ratio` makes one. */
export class Rational extends CustomNumber {
  readonly numerator: bigint;
  readonly denominator: bigint;

  constructor(numerator: bigint, denominator: bigint) {
    super();
    this.numerator = numerator;
    this.denominator = denominator;
  }

  get plain(): Rational {
    return this;
  }

  /** The nearest double, also when the two parts are too large to be doubles themselves. */
  toNumber(): number {
    const top = magnitude(this.numerator);
    if (top <= EXACT_IN_A_DOUBLE && this.denominator <= EXACT_IN_A_DOUBLE) {
      return Number(this.numerator) / Number(this.denominator);
    }
    const shift = 66 - bitLength(top) + bitLength(this.denominator);
    const dividend = top << BigInt(Math.max(shift, 0));
    const divisor = this.denominator << BigInt(Math.max(-shift, 0));
    // The lowest bit records a remainder, so that a near tie rounds the right way.
    const quotient = (dividend / divisor) | (dividend % divisor === 0n ? 0n : 1n);
    const half = shift >> 1;
    return Number(this.numerator < 0n ? -quotient : quotient) * 2 ** -half * 2 ** (half - shift);
  }

  compareTo(other: number | bigint | CustomNumber): number {
    if (typeof other === 'number' && !Number.isFinite(other)) return other < 0 ? 1 : -1;
    const exact = toExact((other instanceof CustomNumber ? other.plain : other) as Numeric);
    const difference = this.numerator * denominatorOf(exact) - numeratorOf(exact) * this.denominator;
    return Math.sign(Number(difference));
  }

  hash(): number {
    return Math.imul(hashBigint(this.denominator), 0x9e3779b1) ^ hashBigint(this.numerator);
  }
}

export function numeratorOf(value: Exact): bigint {
  return typeof value === 'bigint' ? value : value.numerator;
}

export function denominatorOf(value: Exact): bigint {
  return typeof value === 'bigint' ? 1n : value.denominator;
}

/** For parts that are known to share no factor. */
export function coprimeRatio(numerator: bigint, denominator: bigint): Exact {
  if (denominator < 0n) return coprimeRatio(-numerator, -denominator);
  if (denominator === 1n || numerator === 0n) return withinDigits(numerator);
  return new Rational(withinDigits(numerator), withinDigits(denominator));
}

export function ratio(numerator: bigint, denominator: bigint): Exact {
  const common = gcd(numerator, denominator);
  return coprimeRatio(numerator / common, denominator / common);
}

/** The value that a double stands for, to the last bit. */
export function toExact(value: Numeric): Exact {
  if (typeof value !== 'number') return value;
  let scaled = value;
  let doublings = 0;
  for (; !Number.isInteger(scaled); doublings++) scaled *= 2;
  return coprimeRatio(BigInt(scaled), 1n << BigInt(doublings));
}

// Both take the common factors out before they multiply (Knuth, 4.5.1), which keeps each gcd small.

export function addExact(a: Exact, b: Exact): Exact {
  const [aBottom, bBottom] = [denominatorOf(a), denominatorOf(b)];
  const shared = gcd(aBottom, bBottom);
  const top = numeratorOf(a) * (bBottom / shared) + numeratorOf(b) * (aBottom / shared);
  const common = gcd(top, shared);
  return coprimeRatio(top / common, (aBottom / shared) * (bBottom / common));
}

export function multiplyExact(a: Exact, b: Exact): Exact {
  const first = gcd(numeratorOf(a), denominatorOf(b));
  const second = gcd(numeratorOf(b), denominatorOf(a));
  return coprimeRatio(
    (numeratorOf(a) / first) * (numeratorOf(b) / second),
    (denominatorOf(a) / second) * (denominatorOf(b) / first),
  );
}
