import { describe, expect, it } from 'vitest';
import { excerptOf, wiringOf } from './excerpt.ts';

describe('a picture of a long sequence', () => {
  it('shows both ends and counts the rest', () => {
    expect(excerptOf(100, BigInt, 1, 1)).toEqual([
      { position: 0, label: '0' },
      { skipped: 98 },
      { position: 99, label: '99' },
    ]);
  });

  it('wires only the items that are seen on both sides', () => {
    const items = Array.from({ length: 20 }, (_, at) => BigInt(at));
    const rotated = items.map((_, at) => (at + 3) % 20);
    expect(wiringOf(items, rotated).wires.join(' ')).toBe('3,0 8,5 0,6 1,7 2,8');
  });
});
