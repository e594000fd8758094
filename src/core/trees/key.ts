const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,9}))?$/i;
const THOUSANDS = /^[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/;
const DIGITS = /^\d+$/;
const TYPOGRAPHIC_MINUS = /^[−–‒﹣－]|(?<=e)−/gi;

/** The value `sign` × 0.`digits` × 10^`exponent`, with no zero at either end of `digits`. */
interface ExactForm {
  readonly sign: number;
  readonly digits: string;
  readonly exponent: number;
}

/** A number that a double would round (`9007199254740993`) or respell (`1.0`, `1,000`), and so keeps its text. */
export class Numeral {
  readonly text: string;
  readonly nearest: number;
  #exact: ExactForm | undefined;

  constructor(text: string, nearest: number) {
    this.text = text;
    this.nearest = nearest;
  }

  /** Needed only where two doubles tie, so it is worked out on demand. */
  get exact(): ExactForm {
    this.#exact ??= exactForm(this.text.replaceAll(',', ''));
    return this.#exact;
  }

  [Symbol.toPrimitive](hint: string): number | string {
    return hint === 'number' ? this.nearest : this.text;
  }

  toString(): string {
    return this.text;
  }
}

/** A key as read from text. `String(key)` is its label. */
export type Key = number | Numeral | string;

export function keyFromText(text: string): Key {
  const whole = smallWholeNumber(text);
  if (whole >= 0) return whole;
  const first = text.charCodeAt(0);
  if (first > 57 && first < 0x2012) return text;
  return numberFromText(text) ?? numberFromText(text.replace(TYPOGRAPHIC_MINUS, '-')) ?? text;
}

function numberFromText(text: string): number | Numeral | undefined {
  if (!DECIMAL.test(text))
    return THOUSANDS.test(text) ? new Numeral(text, Number(text.replaceAll(',', ''))) : undefined;
  const nearest = Number(text);
  return String(nearest) === text ? nearest : new Numeral(text, nearest);
}

/** Most keys are plain digits, which need no pattern. Anything else gives -1. */
function smallWholeNumber(text: string): number {
  if (text.length === 0 || text.length > 15 || (text.length > 1 && text[0] === '0')) return -1;
  let whole = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return -1;
    whole = whole * 10 + digit;
  }
  return whole;
}

/**
 * The default order: numbers by exact value, then strings by code point. Dates count as their time.
 * Throws `TypeError` for anything that has no place in it.
 */
export function compareKeys(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') {
    if (a < b) return -1;
    if (a > b) return 1;
    if (a === b) return 0;
  }
  if (typeof a === 'string' && typeof b === 'string') return compareWords(a, b);
  const nearestA = nearestDouble(a);
  const nearestB = nearestDouble(b);
  if (typeof a === 'string') return 1;
  if (typeof b === 'string') return -1;
  if (nearestA !== nearestB) return nearestA < nearestB ? -1 : 1;
  if (a instanceof Numeral && b instanceof Numeral && alignedDigits(a.text, b.text))
    return compareWords(a.text, b.text);
  return compareExactly(exactFormOf(a), exactFormOf(b));
}

/** Whether two numbers are plain digits of one length, as serial numbers are, and so sort as words do. */
export function alignedDigits(a: string, b: string): boolean {
  return a.length === b.length && DIGITS.test(a) && DIGITS.test(b);
}

function nearestDouble(key: unknown): number {
  if (key instanceof Numeral) return key.nearest;
  if (typeof key === 'string') return Number.POSITIVE_INFINITY;
  const numeric = typeof key === 'number' || typeof key === 'bigint' || key instanceof Date;
  const nearest = numeric ? Number(key) : Number.NaN;
  if (Number.isNaN(nearest)) throw new TypeError(`${String(key)} has no default order: give the tree a compare option`);
  return nearest;
}

function exactFormOf(key: unknown): ExactForm {
  if (key instanceof Numeral) return key.exact;
  return exactForm(String(key instanceof Date ? key.getTime() : key));
}

function exactForm(text: string): ExactForm {
  const sign = text[0] === '-' ? -1 : 1;
  const parts = DECIMAL.exec(text);
  if (!parts) return { sign, digits: '1', exponent: Number.POSITIVE_INFINITY };
  const [, , whole, fraction = '', power = '0'] = parts;
  const digits = whole + fraction;
  const start = digits.search(/[^0]/);
  if (start < 0) return { sign: 0, digits: '', exponent: 0 };
  let end = digits.length;
  while (digits[end - 1] === '0') end -= 1;
  return { sign, digits: digits.slice(start, end), exponent: whole.length - start + Number(power) };
}

function compareExactly(a: ExactForm, b: ExactForm): number {
  if (a.sign !== b.sign) return a.sign - b.sign;
  if (a.exponent !== b.exponent) return a.exponent < b.exponent ? -a.sign : a.sign;
  if (a.digits === b.digits) return 0;
  return a.digits < b.digits ? -a.sign : a.sign;
}

/** Lifts surrogates above every other UTF-16 unit, so that units sort as their code points do. */
export function unitRank(unit: number): number {
  if (unit < 0xd800) return unit;
  return unit < 0xe000 ? unit + 0x2000 : unit - 0x800;
}

export function compareWords(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    const unitA = a.charCodeAt(at);
    const unitB = b.charCodeAt(at);
    if (unitA !== unitB) return unitRank(unitA) - unitRank(unitB);
  }
  return a.length - b.length;
}
