import { LIMITS } from '../limits.ts';
import { log2OfExact, scaledToWhole, signOf } from './arithmetic.ts';
import { bitLength, log2Of, log10Of, magnitude } from './integers.ts';
import { denominatorOf, type Exact, type Numeric, numeratorOf, type Rational, toExact } from './rational.ts';

const SIGNIFICANT_DIGITS = 12;

function withPoint(digits: string, places: number): string {
  if (places === 0) return digits;
  const padded = digits.padStart(places + 1, '0');
  return `${padded.slice(0, -places)}.${padded.slice(-places)}`;
}

/** The fraction as a decimal, if that ends within the digit limit. */
function finiteDecimal({ numerator, denominator }: Rational): string | undefined {
  const twos = bitLength(denominator & -denominator) - 1;
  const odd = denominator >> BigInt(twos);
  if (odd !== 1n && odd % 5n !== 0n) return undefined;
  const fives = Math.round(log2Of(odd) / Math.log2(5));
  const places = Math.max(twos, fives);
  if (places > LIMITS.digits || 5n ** BigInt(fives) !== odd) return undefined;
  const digits = String((magnitude(numerator) * 10n ** BigInt(places)) / denominator);
  return digits.length > LIMITS.digits ? undefined : (numerator < 0n ? '-' : '') + withPoint(digits, places);
}

/** Python's `%.12g`, for numbers of any size. */
function approximation(value: Exact): string {
  if (value === 0n) return '0';
  // The estimate is never too high, and rounding up to a power of ten can add one more.
  let exponent = Math.floor(log2OfExact(value) * Math.log10(2) - 1e-9) - 1;
  let digits: string;
  do {
    exponent += 1;
    digits = String(magnitude(scaledToWhole(value, SIGNIFICANT_DIGITS - 1 - exponent, 'half-even')));
  } while (digits.length > SIGNIFICANT_DIGITS);

  const isPlain = exponent >= -4 && exponent < SIGNIFICANT_DIGITS;
  const places = SIGNIFICANT_DIGITS - 1 - (isPlain ? exponent : 0);
  const figure = places === 0 ? digits : withPoint(digits, places).replace(/\.?0*$/, '');
  const suffix = isPlain ? '' : `e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
  return (signOf(value) < 0 ? '-' : '') + figure + suffix;
}

/** `5`, `0.3`, `1/3`, `≈1.4142135623730951`: text that reads back as the same number. */
export function numberSource(value: Numeric): string {
  if (typeof value === 'number') return `≈${value}`;
  if (typeof value === 'bigint') return String(value);
  return finiteDecimal(value) ?? `${value.numerator}/${value.denominator}`;
}

/** `5`, `0.3`, `1/3`, `≈ 1.41421356237`. */
export function numberText(value: Numeric): string {
  return typeof value === 'number' ? `≈ ${approximation(toExact(value))}` : numberSource(value);
}

/** As `numberText`, but a fraction is followed by its size: `1/3 ≈ 0.333333333333`. */
export function numberResult(value: Numeric): string {
  const text = numberText(value);
  return text.includes('/') ? `${text} ≈ ${approximation(toExact(value))}` : text;
}

/** The least room that an abridged number needs. */
const ABRIDGED_LENGTH = 16;

/** `1.07151…e+301` for an exact number with more digits than `room`. It does not work the digits out. */
export function abridgedNumber(value: Numeric, room: number): string | undefined {
  if (typeof value === 'number' || value === 0n) return undefined;
  const [top, bottom] = [log10Of(numeratorOf(value)), log10Of(denominatorOf(value))];
  if (top + bottom < Math.max(room, ABRIDGED_LENGTH)) return undefined;
  const scale = Math.floor(top - bottom);
  const [figure, carry] = (10 ** (top - bottom - scale)).toExponential(5).split('e');
  const exponent = scale + Number(carry);
  return `${signOf(value) < 0 ? '-' : ''}${figure}…${exponent === 0 ? '' : `e${exponent < 0 ? '' : '+'}${exponent}`}`;
}
