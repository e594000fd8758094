import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatSource } from './format.ts';
import { exactRoot, gcd } from './integers.ts';
import { examples, faultOf, run } from './script.testkit.ts';
import { evaluate } from './script.ts';

const SEEDED = { seed: 5, numRuns: 100 };

describe('arithmetic', () => {
  it.each(examples`
    1 + 3 * (2 * 3 + 4) → 31
    0.1 + 0.2 → 0.3
    5. + .5 + 1e3 + 1_000 + 0xff → 2260.5
    2^64 + 1 → 18446744073709551617
    -2/3 → -2/3 ≈ -0.666666666667
    1/3 * 3 → 1
    1/1024 → 0.0009765625
    1/3e20 → 1/300000000000000000000 ≈ 3.33333333333e-21
    -2^2, 2^3^2, 2**-2, 8*-5 → (-4, 512, 0.25, -40)
    7 − 2 × 3, 8÷2(2+2), (2)3 → (1, 16, 6)
    -7 // 2, -7 % 3, 7 % -3, 7.5 // 2, -0.5 % (1/3) → (-4, 2, -2, 3, 1/6)
    ≈1 // ≈0.1, ≈-1 % 3 → (≈ 9, ≈ 2)
    0^0, (-1)^(10^400 + 1), (-2)^≈3, 0e999999999 → (1, -1, ≈ -8, 0)
    sqrt(16), sqrt(1/4), 8^(1/3), (27/8)^(-2/3), cbrt(-8), hypot(3, 4) → (4, 0.5, 2, 4/9, -2, 5)
    sqrt(10^401) → ≈ 3.16227766017e+200
    (10^400 + 1) / 10^399 * ≈1 → ≈ 10
    2e, 2e3, 2e-1, 2pi → (≈ 5.43656365692, 2000, 0.2, ≈ 6.28318530718)
    round(0.5), round(1.5), round(-2.5), round(1250, -2), round(1/3, 2) → (0, 2, -2, 1200, 0.33)
    floor(-1.5), ceil(-1.5), trunc(-1.5), int('-12'), floor(≈1e20) → (-2, -1, -1, -12, ≈ 1e+20)
    log10(10^5000), log(2, 4), log(8, 1/2), log(1), log2(10), log(e) → (5000, 0.5, -3, 0, ≈ 3.32192809489, ≈ 1)
    sin(0), cos(0), tan(pi/4), degrees(atan2(1, 1)), -≈0 → (0, 1, ≈ 1, ≈ 45, ≈ 0)
    ≈999999999999.5, ≈0.0001, ≈100 → (≈ 1e+12, ≈ 0.0001, ≈ 100)
    factorial(20), gcd(12, -18), divmod(-7, 2) → (2432902008176640000, 6, (-4, 1))
    True + True, True & False, 6 & 3, 6 | 3 → (2, False, 2, 7)
    0.5 == ≈0.5, 0.1 == ≈0.1, 10^400 > ≈1e308 → (True, False, True)
  `)('gives %s the value %s', (input, result) => {
    expect(run(input)).toBe(result);
  });

  it.each(examples`
    1 / (2 - 2) → Division by zero (line 1, column 3)
    1 % ≈0 → Division by zero
    0^-1 → Division by zero
    (-8)^(1/3) → not a real number
    sqrt(-1) → not a real number
    log(0) → logarithm of zero
    log(2, 1) → cannot be 1
    tan(3pi/2) → tan is not defined
    asin(2) → asin is not defined
    exp(1000) → too large
    pi * 10^400 → too large
    1.5 & 1 → Expected a whole number, not a fraction
    float('1x') → Cannot read '1x'
  `)('refuses %s with "%s"', (input, message) => {
    expect(faultOf(input)).toContain(message);
  });

  it('reads every double and every fraction back from its source text', () => {
    const double = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
    const property = fc.property(double, fc.bigInt(), fc.nat(4000), (inexact, top, bottom) => {
      const value = [inexact, evaluate(`${top}/${bottom + 1}`)];
      expect(evaluate(formatSource(value))).toEqual(value);
    });
    fc.assert(property, { ...SEEDED, numRuns: 300 });
  });
});

describe('large integers', () => {
  const large = fc.bigInt({ min: 1n, max: 1n << 5000n });

  it("have the same gcd by Lehmer's algorithm as by Euclid's", () => {
    const property = fc.property(large, large, large, (a, b, common) => {
      let [x, y] = [a, b];
      while (y > 0n) [x, y] = [y, x % y];
      expect(gcd(a * common, -b * common)).toBe(x * common);
    });
    fc.assert(property, { ...SEEDED, numRuns: 30 });
  });

  it('have an exact root only when they are a power', () => {
    const property = fc.property(fc.bigInt({ min: 2n, max: 1n << 300n }), fc.bigInt(2n, 40n), (root, degree) => {
      expect([exactRoot(root ** degree, degree), exactRoot(root ** degree + 1n, degree)]).toEqual([root, undefined]);
    });
    fc.assert(property, SEEDED);
  });
});
