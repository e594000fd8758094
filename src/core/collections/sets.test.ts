import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { difference, HashSet, type ItemSet, intersect, ListSet, union } from './sets.ts';

const SEEDED = { seed: 1, numRuns: 150 };
const simpleItem = fc.oneof(fc.integer({ min: 0, max: 8 }), fc.constantFrom('0', '1', 'a', '', null));

describe.each<[string, (items?: Iterable<unknown>) => ItemSet]>([
  ['ListSet', (items) => new ListSet(items)],
  ['HashSet', (items) => new HashSet(items)],
])('%s', (_, setOf) => {
  it('follows the built-in Set through adds and deletes', () => {
    const property = fc.property(fc.array(fc.tuple(fc.boolean(), simpleItem), { size: 'medium' }), (changes) => {
      const [set, boxed, model] = [setOf(), setOf(), new Set()];
      for (const [isAdd, item] of changes) {
        expect([set.has(item), boxed.has([item])]).toEqual([model.has(item), model.has(item)]);
        const change = isAdd ? 'add' : 'delete';
        set[change](item);
        boxed[change]([item]);
        model[change](item);
        expect([[...set], [...boxed].flat(), set.size]).toEqual([[...model], [...model], model.size]);
      }
    });
    fc.assert(property, { ...SEEDED, numRuns: 40 });
  });

  it('combines with any sequence in first-seen order, and stays as it was', () => {
    const property = fc.property(fc.array(simpleItem), fc.array(simpleItem), (a, b) => {
      const [set, own, other] = [setOf(a), [...new Set(a)], [...new Set(b)]];
      const onlyOwn = own.filter((item) => !b.includes(item));
      expect([...set.union(b)]).toEqual([...new Set([...a, ...b])]);
      expect([...set.intersect(b)]).toEqual(own.filter((item) => b.includes(item)));
      expect([...set.difference(b)]).toEqual(onlyOwn);
      expect([...set.symmetricDifference(b)]).toEqual([...onlyOwn, ...other.filter((item) => !a.includes(item))]);
      expect([...set]).toEqual(own);
    });
    fc.assert(property, SEEDED);
  });

  it('holds equal items once, in their first spelling', () => {
    expect([...setOf([true, 1, 1n, 0, false, { a: [1] }, { a: [1n] }])]).toEqual([true, 0, { a: [1] }]);
  });

  it('forgets the spelling of a deleted item', () => {
    const set = setOf([true]);
    expect([set.delete(1), set.delete(1), [...set.add(1)]]).toEqual([true, false, [1]]);
  });

  it('is indexed from either end', () => {
    const set = setOf('hello');
    expect([set.at(0), set.at(-1)]).toEqual(['h', 'o']);
    expect(() => set.at(4)).toThrow('Index 4 is out of range for 4 items');
  });

  it('returns its own class, and equals a set in another order', () => {
    expect(setOf([1]).union([2]).constructor).toBe(setOf().constructor);
    expect([setOf('ab').equals(new HashSet('ba')), setOf('ab').equals(new HashSet('bc'))]).toEqual([true, false]);
  });
});

describe('set functions', () => {
  it('take any number of sequences of mixed types', () => {
    expect(intersect('SPAM', 'SLAM', ['A', 'M', 1], new Set('HAM'))).toEqual(['A', 'M']);
    expect(union([1, [2], 1], 'a', [[2]])).toEqual([1, [2], 'a']);
    expect(difference([3, 1, 2, 3], [1], new Set([2]))).toEqual([3]);
  });

  it('cope with many compound items and many large integers', () => {
    const pairs = Array.from({ length: 50_000 }, (_, at) => [at % 250, Math.floor(at / 250)]);
    const large = Array.from({ length: 50_000 }, (_, at) => (BigInt(at) << 128n) + 1n);
    expect(union(pairs, large, structuredClone(pairs))).toHaveLength(100_000);
  });
});
