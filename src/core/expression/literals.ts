import { InputError } from '../errors.ts';
import { fromDecimal } from './arithmetic.ts';
import { checkDigitEstimate, withinDigits } from './integers.ts';
import type { Exact } from './rational.ts';

export const CONSTANTS: ReadonlyMap<string, boolean | null> = new Map([
  ['True', true],
  ['False', false],
  ['None', null],
  ['true', true],
  ['false', false],
  ['null', null],
]);

const BITS_IN_A_DIGIT: Readonly<Record<string, number>> = { '0x': 4, '0o': 3, '0b': 1 };

/** The value of a number token. */
export function numberOf(token: string): Exact {
  if (token.length < 16 && /^\d+$/.test(token)) return BigInt(Number(token));
  const text = token.replaceAll('_', '').toLowerCase();
  const bits = BITS_IN_A_DIGIT[text.slice(0, 2)];
  if (bits) {
    checkDigitEstimate((text.length - 3) * bits * Math.log10(2));
    return withinDigits(BigInt(text));
  }
  const [mantissa, exponent = '0'] = text.split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const digits = (whole + fraction).replace(/^0+/, '');
  checkDigitEstimate(digits.length);
  return fromDecimal(BigInt(digits), Number(exponent) - fraction.length);
}

const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|.)/gs;
const NAMED_ESCAPES: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\\': '\\',
  "'": "'",
  '"': '"',
  '/': '/',
};

/** The value of a string token, quotes included. As in Python, an unknown escape keeps its backslash. */
export function stringOf(token: string): string {
  return token.slice(1, -1).replace(ESCAPE, (sequence) => {
    const letter = sequence[1];
    if (letter >= '0' && letter <= '7') return String.fromCodePoint(Number.parseInt(sequence.slice(1), 8));
    if (!'xuUN'.includes(letter)) return NAMED_ESCAPES[letter] ?? sequence;
    const code = Number.parseInt(sequence.slice(2), 16);
    if (code <= 0x10ffff) return String.fromCodePoint(code);
    throw new InputError(`The escape ${sequence} is not valid: write \\xFF, \\uFFFF or \\U0010FFFF`);
  });
}

const NEEDS_ESCAPE = /[\\'"]|(?! )[\p{C}\p{Z}]/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Python's `repr` of a string. */
export function quoted(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const body = text.replace(NEEDS_ESCAPE, (character) => {
    if (character === '"' || character === "'") return character === quote ? `\\${quote}` : character;
    const hex = (character.codePointAt(0) as number).toString(16);
    const [letter, width] = hex.length <= 2 ? ['x', 2] : hex.length <= 4 ? ['u', 4] : ['U', 8];
    return SHORT_ESCAPES[character] ?? `\\${letter}${hex.padStart(width, '0')}`;
  });
  return quote + body + quote;
}
