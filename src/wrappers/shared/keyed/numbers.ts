import { InputError } from '../../../core/errors.ts';
import type { Decimal } from '../../../core/trees/decimal.ts';
import { type Key, keyFromText } from '../../../core/trees/key.ts';
import { named } from '../../../core/trees/steps.ts';

export function asNumber(text: string | undefined): Decimal | undefined {
  const key = keyFromText(text ?? '');
  return typeof key === 'string' ? undefined : key;
}

/** `what` begins the error: "A priority". */
export function numberOf(given: Key, what: string): Decimal {
  const number = typeof given === 'string' ? asNumber(given) : given;
  if (number === undefined) throw new InputError(`${what} must be a number, not ${named(given)}`);
  return number;
}
