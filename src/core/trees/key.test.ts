import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compareKeys, keyFromText } from './key.ts';
import { sortedOrder } from './sorted-order.ts';

const compareTexts = (a: string, b: string): number => Math.sign(compareKeys(keyFromText(a), keyFromText(b))) + 0;

describe('the key order', () => {
  it('puts numbers by exact value before words by code point', () => {
    const ascending = [
      ...['-1e400', '-9007199254740993', '-9007199254740992', '−2.5', '-1e-400', '0', '1e-400', '0.1'],
      ...['0.10000000000000000001', '.5', '9', '10', '9007199254740992', '9007199254740993', '1e400', '2e400'],
      ...['', '-', '0x10', '1a', 'Infinity', 'Z', 'a', 'ab', 'é', '\uff5e', '😀'],
    ];
    ascending.forEach((a, i) => {
      expect(ascending.map((b) => compareTexts(a, b))).toEqual(ascending.map((_, j) => Math.sign(i - j)));
    });
  });

  it.each([
    ['1', '1.0'],
    ['1', '+01.'],
    ['0', '-0.0'],
    ['1000', '1E3'],
    ['-5', '−5'],
    ['1e21', '1000000000000000000000'],
  ])('holds %s equal to %s', (a, b) => {
    expect(compareTexts(a, b)).toBe(0);
  });

  it('agrees with whole-number arithmetic on long decimals that lie close together', () => {
    const decimal = (units: bigint): string => String(units).replace(/\d{6}$/, '.$&');
    const large = fc.oneof(fc.bigInt(10n ** 7n, 10n ** 30n), fc.bigInt(-(10n ** 30n), -(10n ** 7n)));
    fc.assert(
      fc.property(large, fc.bigInt(-99n, 99n), (units, gap) => {
        expect(compareTexts(decimal(units + gap), decimal(units))).toBe(Math.sign(Number(gap)));
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('orders bigints, infinities and dates, and refuses what has no order', () => {
    expect(compareKeys(2n ** 53n + 1n, 2 ** 53)).toBeGreaterThan(0);
    expect(compareKeys(10n ** 400n, Number.POSITIVE_INFINITY)).toBeLessThan(0);
    expect(compareKeys(new Date(5), new Date(5))).toBe(0);
    expect(() => compareKeys({}, {})).toThrow('compare option');
    expect(() => compareKeys(Number.NaN, 1)).toThrow(TypeError);
  });
});

describe('sortedOrder', () => {
  const mixed = fc.oneof(
    fc.integer({ min: -50, max: 50 }).map(String),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
    fc.constantFrom('-0', '0.0', '1.0', '1e999', '-1e999', '9007199254740993', '9007199254740992'),
    fc.string({ unit: fc.constantFrom('a', '\0', '\uff5e', '😀'), maxLength: 5 }),
  );

  it.each<[string, fc.Arbitrary<string>]>([
    ['mixed keys', mixed],
    ['words with a long common start', fc.nat(400).map((tail) => `common-start${'x'.repeat(tail % 2)}${tail || ''}`)],
    ['serial numbers that tie as doubles', fc.nat(900).map((tail) => String(10n ** 24n + BigInt(tail)))],
  ])('equals a stable comparison sort on %s', (_, text) => {
    fc.assert(
      fc.property(fc.array(text, { maxLength: 2_000, size: 'max' }), (texts) => {
        const keys = texts.map(keyFromText);
        const expected = keys.map((_, index) => index).sort((a, b) => compareKeys(keys[a], keys[b]));
        expect([...sortedOrder(keys, compareKeys)]).toEqual(expected);
      }),
      { seed: 1, numRuns: 10 },
    );
  });
});
