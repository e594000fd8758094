import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { graphemesOf } from './graphemes.ts';
import { Tuple } from './kinds.ts';
import { reversalTree, reverse, reverseRecursively } from './reverse.ts';
import { ListSet } from './sets.ts';

describe.each([
  ['reverse', reverse],
  ['reverseRecursively', reverseRecursively],
])('%s', (_, reversed) => {
  it('returns the type that it was given', () => {
    expect(reversed([[1], 2, [3]])).toEqual([[3], 2, [1]]);
    expect(reversed(new Tuple([1, 2]))).toStrictEqual(new Tuple([2, 1]));
    expect(reversed(BigInt64Array.of(1n, 2n))).toStrictEqual(BigInt64Array.of(2n, 1n));
    expect([...reversed(new Set([1, 2])).values()]).toEqual([2, 1]);
    expect(reversed(new ListSet([1, 2])).at(0)).toBe(2);
    expect([reversed(''), reversed([])]).toEqual(['', []]);
  });

  it('keeps graphemes whole', () => {
    expect(reversed('a👍🏽e\u0301🇫🇷🇩🇪')).toBe('🇩🇪🇫🇷e\u0301👍🏽a');
    expect(reversed('a\r\nb')).toBe('b\r\na');
  });

  it('does not overflow the stack on long input', () => {
    expect(reversed(`${'a'.repeat(100_000)}b`)).toBe(`b${'a'.repeat(100_000)}`);
  });
});

describe('graphemesOf', () => {
  it('splits long text as the segmenter does in one piece', () => {
    const piece = fc.constantFrom('a', '👍', '🏽', '🇫', '\u200d', '\u0301', '\r', '\n', '\u0301'.repeat(300));
    const property = fc.property(fc.array(piece, { maxLength: 60, size: 'max' }), fc.nat(300), (pieces, padding) => {
      const text = 'x'.repeat(padding) + pieces.join('');
      expect(graphemesOf(text)).toEqual(Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment));
    });
    fc.assert(property, { seed: 4, numRuns: 100 });
  });
});

describe('reversalTree', () => {
  it('has a node for each call, with what it was given and what it returned', () => {
    const leaf = (letter: string) => ({ label: letter, value: letter, children: [] });
    expect(reversalTree('abc', String)).toEqual({
      label: 'abc',
      value: 'cba',
      children: [leaf('a'), { label: 'bc', value: 'cb', children: [leaf('b'), leaf('c')] }],
    });
  });

  it('refuses more calls than the node limit', () => {
    expect(() => reversalTree(new Array(1_000_001), String)).toThrow('2,000,000 nodes');
  });
});
