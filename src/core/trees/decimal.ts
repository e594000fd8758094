import { InputError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { withCommas } from '../text.ts';
import { keyFromText, Numeral } from './key.ts';

/** A number as it was typed. */
export type Decimal = number | Numeral;

function scaled(number: Decimal): { units: bigint; power: number } {
  const { sign, digits, exponent } = (number instanceof Numeral ? number : new Numeral(String(number), number)).exact;
  if (Math.abs(exponent) > LIMITS.digits)
    throw new InputError(`A sum is too long: the limit is ${withCommas(LIMITS.digits)} digits`);
  return { units: BigInt(sign) * BigInt(digits), power: exponent - digits.length };
}

/** The exact sum, so that 0.1 + 0.2 ties with 0.3. */
export function addDecimals(a: Decimal, b: Decimal): Decimal {
  if (
    typeof a === 'number' &&
    typeof b === 'number' &&
    Number.isSafeInteger(a) &&
    Number.isSafeInteger(b) &&
    Number.isSafeInteger(a + b)
  )
    return a + b;
  const terms = [scaled(a), scaled(b)];
  const power = Math.min(0, terms[0].power, terms[1].power);
  const units = terms.reduce((sum, term) => sum + term.units * 10n ** BigInt(term.power - power), 0n);
  const digits = String(units < 0n ? -units : units).padStart(1 - power, '0');
  const point = digits.length + power;
  let end = digits.length;
  while (end > point && digits[end - 1] === '0') end -= 1;
  const fraction = end > point ? `.${digits.slice(point, end)}` : '';
  return keyFromText(`${units < 0n ? '-' : ''}${digits.slice(0, point)}${fraction}`) as Decimal;
}
