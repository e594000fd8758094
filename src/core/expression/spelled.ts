import { CustomNumber } from '../collections/kinds.ts';
import { divide, negate } from './arithmetic.ts';
import { numberSource } from './format-number.ts';
import { numberOf, quoted } from './literals.ts';
import { type Exact, Rational } from './rational.ts';

/** A number that is printed as it was written, such as `$4.20` or `85%`. In all else it is its value. */
export class Spelled extends CustomNumber {
  readonly text: string;
  readonly value: Exact;
  readonly #fraction: Rational;

  constructor(text: string, value: Exact) {
    super();
    this.text = text;
    this.value = value;
    this.#fraction = typeof value === 'bigint' ? new Rational(value, 1n) : value;
  }

  get plain(): Exact {
    return this.value;
  }

  toNumber(): number {
    return this.#fraction.toNumber();
  }

  compareTo(other: number | bigint | CustomNumber): number {
    return this.#fraction.compareTo(other);
  }

  hash(): number {
    return this.#fraction.hash();
  }
}

const SIGN = '[-−–+]?';
const CURRENCY = String.raw`(?:US|[ACR])?\p{Sc}`;
const GAP = '[ \u00a0\u202f]?';
/** Thousands are grouped by commas, in threes or as in India, or by a space that does not break. */
const WITH_POINT = String.raw`(?:[1-9]\d{0,2}(?:,\d{2,3})*,\d{3}|[1-9]\d{0,2}(?:[\u00a0\u202f]\d{3})+|\d+)(?:\.\d*)?|\.\d+`;
const WITH_COMMA = String.raw`(?:[1-9]\d{0,2}(?:[.\u00a0\u202f]\d{3})+|\d+)(?:,\d+)?`;

function amountPattern(figure: string): RegExp {
  const unit = `(?:${GAP}(%|${CURRENCY}))?`;
  return new RegExp(String.raw`^(${SIGN})(?:${CURRENCY}${GAP}(${SIGN}))?(${figure})([eE][+-]?\d{1,3})?${unit}$`, 'u');
}

const [POINT_AMOUNT, COMMA_AMOUNT] = [WITH_POINT, WITH_COMMA].map(amountPattern);
/** With a year on one side, as in `12/2023`, it is a date. */
const FRACTION = /^(-?)(?!(?:19|20)\d\d\/)([1-9]\d{0,8})\/(?!(?:19|20)\d\d$)([1-9]\d{0,8})$/;
/** Accounts put a loss in brackets. A bare `(5)` is not taken for one. */
const LOSS = /^\(([^-−–+()]*[\p{Sc},.%][^()]*)\)$/u;

/**
 * The value of a number as people write one: with a sign, a currency, thousands or a percent sign, or as a fraction.
 * A comma is decimal where it can be nothing else, or where `hasDecimalComma` says so.
 */
export function amountOf(text: string, hasDecimalComma: boolean = false): Exact | undefined {
  const loss = LOSS.exec(text);
  if (loss) return signed('-', amountOf(loss[1], hasDecimalComma));
  const fraction = FRACTION.exec(text);
  if (fraction) return signed(fraction[1], divide(BigInt(fraction[2]), BigInt(fraction[3])) as Exact);
  if (/^0x[\da-fA-F]+$/.test(text)) return numberOf(text);
  const [withPoint, withComma] = [POINT_AMOUNT.exec(text), COMMA_AMOUNT.exec(text)];
  const parts = hasDecimalComma ? (withComma ?? withPoint) : (withPoint ?? (text.includes(',') ? withComma : null));
  if (!parts) return undefined;
  const [, sign, innerSign, figure, exponent = '', unit] = parts;
  const digits = parts === withComma ? figure.replace(/[^\d,]/g, '').replace(',', '.') : figure.replace(/[^\d.]/g, '');
  const size = numberOf(digits + exponent);
  return signed(sign || innerSign, unit === '%' ? (divide(size, 100n) as Exact) : size);
}

function signed(sign: string | undefined, size: Exact | undefined): Exact | undefined {
  return size !== undefined && sign && sign !== '+' ? (negate(size) as Exact) : size;
}

/** Whether the text is a number only if its comma is decimal, as `4,20` is. */
export function needsDecimalComma(text: string): boolean {
  return text.includes(',') && !POINT_AMOUNT.test(text) && COMMA_AMOUNT.test(text);
}

/** Gives `value` in a form that is printed as `text`. */
export function spelledAs(text: string, value: Exact): Exact | Spelled {
  return numberSource(value) === text ? value : new Spelled(text, value);
}

/** Text in the language that reads back as the same number, with its spelling where that alone gives its value. */
export function spelledSource({ text, value }: Spelled): string {
  const plain = numberSource(value);
  return numberSource(amountOf(text) ?? 0n) === plain ? `spelled(${quoted(text)})` : plain;
}
