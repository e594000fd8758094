import { describe, expect, it } from 'vitest';
import { combo, permute, subset } from './arrangements.ts';

describe('arrangements', () => {
  it('come in order of position, in the type that was given', () => {
    expect(permute('abc')).toEqual(['abc', 'acb', 'bac', 'bca', 'cab', 'cba']);
    expect(subset([1, 2, 3], 2).join(' ')).toBe('1,2 1,3 2,1 2,3 3,1 3,2');
    expect(combo('help', 3)).toEqual(['hel', 'hep', 'hlp', 'elp']);
  });

  it('have one empty pick, and none that is longer than the input', () => {
    expect([permute(''), combo('ab', 0), subset('ab', 3), combo('ab', 3)]).toEqual([[''], [''], [], []]);
  });

  it('are as many as the formulas say, and all different', () => {
    const counts = [permute('abcdef'), subset('abcdefg', 3), combo('abcdefgh', 5)].map((picks) => new Set(picks).size);
    expect(counts).toEqual([720, 210, 56]);
  });

  it('can pick all of a long input', () => {
    const text = 'a'.repeat(50_000);
    expect(combo(text, text.length)).toEqual([text]);
  });

  it('refuse a bad size, too many picks and too many items in all', () => {
    expect(() => combo('ab', -1)).toThrow('0 or more');
    expect(() => permute('abcdefghij')).toThrow('2,000,000');
    expect(() => combo('a'.repeat(100_000), 99_999)).toThrow('10,000,000');
  });
});
