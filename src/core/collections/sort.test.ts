import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { insertionSort } from './insertion-sort.ts';
import { Tuple } from './kinds.ts';
import { countedSort, type SortOrder, sort } from './sort.ts';

interface Row {
  readonly rank: number;
  readonly arrival: number;
}

const rows = fc
  .array(fc.integer({ min: -4, max: 4 }), { maxLength: 70, size: 'max' })
  .map((ranks) => Object.freeze(ranks.map((rank, arrival): Row => ({ rank, arrival }))));

function resultOf<Result>(steps: Generator<unknown, Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

describe('sorting', () => {
  it.each<[string, SortOrder<Row>]>([
    ['a field', { field: 'rank' }],
    ['a key function', { key: (row) => [row.rank] }],
    ['a test with <', { before: (x, y) => x.rank < y.rank }],
    ['a test with <=', { before: (x, y) => x.rank <= y.rank }],
  ])('by %s agrees with toSorted, and is stable in both directions', (_, order) => {
    const property = fc.property(rows, fc.boolean(), (input, descending) => {
      const wanted = input.toSorted((a, b) => (descending ? b.rank - a.rank : a.rank - b.rank));
      expect(sort(input, { ...order, descending })).toEqual(wanted);
      expect(resultOf(insertionSort(input, { ...order, descending }))).toEqual(wanted);
    });
    fc.assert(property, { seed: 3, numRuns: 60 });
  });

  it('puts strings in the order of toSorted, as items and as keys', () => {
    const lists = fc.array(fc.string({ unit: fc.constantFrom('\0', 'a', 'b', '\uffff'), maxLength: 5 }));
    const property = fc.property(lists, (words) => {
      expect(sort(words, { descending: true })).toEqual(words.toSorted().reverse());
      expect(sort(words, { key: String })).toEqual(words.toSorted());
    });
    fc.assert(property, { seed: 3, numRuns: 200 });
  });

  it('returns the type that it was given', () => {
    expect(sort('b😀\uffffa')).toBe('ab\uffff😀');
    expect(sort(new Tuple([10, 9n, 9.5]))).toStrictEqual(new Tuple([9n, 9.5, 10]));
    expect(sort(Int8Array.of(1, -1))).toStrictEqual(Int8Array.of(-1, 1));
    expect([...sort(new Set([2, 1]))]).toEqual([1, 2]);
  });

  it('puts NaN last', () => {
    expect(sort([2, Number.NaN, 1])).toEqual([1, 2, Number.NaN]);
  });

  it('names a field that is missing, and does not take one from the prototype', () => {
    expect(() => sort([{ a: 1 }, { b: 2 }], { field: 'a' })).toThrow("no field 'a'");
    expect(() => sort([{}], { field: 'constructor' })).toThrow("no field 'constructor'");
  });

  it('counts n log n comparisons where insertion counts n squared', () => {
    const ascending = Array.from({ length: 128 }, (_, at) => at);
    expect([...insertionSort(ascending)].at(-1)?.comparisons).toBe((128 * 127) / 2);
    const count = countedSort(ascending.map((at) => (at * 37) % 128)).comparisons;
    expect(count).toBeGreaterThan(128 * 3);
    expect(count).toBeLessThan(128 * 7);
  });

  it('steps through an insertion sort from the left', () => {
    const steps = Array.from(
      insertionSort('bca'),
      ({ action, item, slot, placed }) => `${action} ${item}@${slot} ${placed}`,
    );
    expect(steps).toEqual(['insert 0@0 0', 'compare 1@0 0', 'insert 1@1 0,1', 'compare 2@0 0,1', 'insert 2@0 2,0,1']);
  });
});
