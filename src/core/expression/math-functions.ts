import { equal } from '../collections/equality.ts';
import { Tuple } from '../collections/kinds.ts';
import { InputError } from '../errors.ts';
import {
  add,
  digitsOf,
  finite,
  floorQuotient,
  multiply,
  naturalLog,
  negate,
  power,
  type Rounding,
  remainder,
  round,
  signOf,
  toInexact,
} from './arithmetic.ts';
import { type Builtin, type Builtins, builtin, ofOne } from './builtin.ts';
import { checkDigitEstimate, gcd, withinDigits } from './integers.ts';
import { type Exact, type Numeric, Rational, ratio } from './rational.ts';
import { asNumber, asWhole } from './values.ts';

function numeric(run: (value: Numeric) => Numeric): Builtin {
  return ofOne((value) => run(asNumber(value)));
}

function rounding(way: Rounding): Builtin {
  return numeric((value) => round(value, 0, way));
}

/** A function whose only rational point is `exactAt`, where its value is `exactValue`. */
function transcendental(name: string, run: (value: number) => number, exactAt = 0n, exactValue = 0n): Builtin {
  return numeric((value) => {
    if (value === exactAt) return exactValue;
    const result = run(toInexact(value));
    if (Number.isNaN(result)) throw new InputError(`${name} is not defined at this number`);
    return finite(result);
  });
}

/** No double is exactly a pole, so an angle within rounding error of one counts as the pole. */
function tangent(angle: number): number {
  const isPole = Math.abs(Math.cos(angle)) <= Math.min(Math.abs(angle) * Number.EPSILON, 1e-9);
  return isPole ? Number.NaN : Math.tan(angle);
}

function squareRoot(value: Numeric): Numeric {
  if (signOf(value) < 0) throw new InputError('The square root of a negative number is not a real number');
  return power(value, new Rational(1n, 2n));
}

function cubeRoot(value: Numeric): Numeric {
  return signOf(value) < 0 ? negate(cubeRoot(negate(value))) : power(value, new Rational(1n, 3n));
}

const LARGEST_ROOT_TRIED = 12;

/** Tries the simple fractions near `estimate`, so that log(8, 2) is 3 and log(2, 4) is 1/2. */
function exactLog(value: Exact, base: Exact, estimate: number): Exact | undefined {
  if (Math.abs(Math.abs(estimate) * digitsOf(base) - digitsOf(value)) > 0.01) return undefined;
  for (let degree = 1; degree <= LARGEST_ROOT_TRIED; degree++) {
    const times = Math.round(estimate * degree);
    if (Math.abs(times - estimate * degree) > 1e-7) continue;
    const exponent = ratio(BigInt(times), BigInt(degree));
    const result = power(base, exponent);
    return typeof result !== 'number' && equal(result, value) ? exponent : undefined;
  }
  return undefined;
}

function logarithm(value: Numeric, base?: Numeric): Numeric {
  if (base === undefined) return value === 1n ? 0n : finite(naturalLog(value));
  if (equal(base, 1n)) throw new InputError('The base of a logarithm cannot be 1');
  const estimate = finite(naturalLog(value) / naturalLog(base));
  if (typeof value === 'number' || typeof base === 'number') return estimate;
  return exactLog(value, base, estimate) ?? estimate;
}

export function factorial(count: bigint): bigint {
  if (count < 0n) throw new InputError('The factorial of a negative number is not defined');
  let digits = 0;
  for (let factor = 2; factor <= count; factor++) {
    digits += Math.log10(factor);
    checkDigitEstimate(digits);
  }
  let result = 1n;
  for (let factor = 2n; factor <= count; factor++) result *= factor;
  return withinDigits(result);
}

export const MATH_FUNCTIONS: Builtins = {
  abs: numeric((value) => (signOf(value) < 0 ? negate(value) : value)),
  sqrt: numeric(squareRoot),
  cbrt: numeric(cubeRoot),
  pow: builtin(2, 2, ([base, exponent]) => power(asNumber(base), asNumber(exponent))),
  hypot: builtin(2, 2, (sides) => {
    const [a, b] = sides.map(asNumber);
    return squareRoot(add(multiply(a, a), multiply(b, b)));
  }),
  divmod: builtin(2, 2, (values) => {
    const [a, b] = values.map(asNumber);
    return new Tuple([floorQuotient(a, b), remainder(a, b)]);
  }),
  gcd: builtin(1, Infinity, (values) => values.map(asWhole).reduce(gcd, 0n)),
  factorial: ofOne((count) => factorial(asWhole(count))),

  round: builtin(1, 2, ([value, places]) => round(asNumber(value), Number(asWhole(places ?? 0n)), 'half-even')),
  floor: rounding('floor'),
  ceil: rounding('ceil'),
  trunc: rounding('trunc'),

  exp: transcendental('exp', Math.exp, 0n, 1n),
  log: builtin(1, 2, ([value, base]) => logarithm(asNumber(value), base === undefined ? base : asNumber(base))),
  ln: numeric((value) => logarithm(value)),
  log2: numeric((value) => logarithm(value, 2n)),
  log10: numeric((value) => logarithm(value, 10n)),

  sin: transcendental('sin', Math.sin),
  cos: transcendental('cos', Math.cos, 0n, 1n),
  tan: transcendental('tan', tangent),
  asin: transcendental('asin', Math.asin),
  acos: transcendental('acos', Math.acos, 1n, 0n),
  atan: transcendental('atan', Math.atan),
  atan2: builtin(2, 2, ([y, x]) => finite(Math.atan2(toInexact(asNumber(y)), toInexact(asNumber(x))))),
  sinh: transcendental('sinh', Math.sinh),
  cosh: transcendental('cosh', Math.cosh, 0n, 1n),
  tanh: transcendental('tanh', Math.tanh),
  degrees: transcendental('degrees', (angle) => angle * (180 / Math.PI)),
  radians: transcendental('radians', (angle) => angle * (Math.PI / 180)),
};
