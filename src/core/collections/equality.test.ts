import { describe, expect, it } from 'vitest';
import { Dict } from './dict.ts';
import { equal } from './equality.ts';
import { hash } from './hashing.ts';
import { Tuple } from './kinds.ts';
import { compare, holds } from './order.ts';
import { HashSet, ListSet } from './sets.ts';

function nested(depth: number, core: unknown, wrap: (inner: unknown) => unknown): unknown {
  let value = core;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

describe('equality', () => {
  it.each<[string, unknown, unknown]>([
    ['a number and a bigint', 2 ** 70, 2n ** 70n],
    ['true and 1', [true], [1]],
    ['the two zeros', [0], [-0]],
    ['two NaNs', [Number.NaN], [Number.NaN]],
    ['objects with keys in another order', { a: 1, b: [2] }, { b: [2], a: 1 }],
    ['an object and a Dict', { a: 1 }, new Dict([['a', 1]])],
    ['maps with compound keys', new Map([[[1], 2]]), new Dict([[[1], 2]])],
    ['sets of any class and order', new Set([[1], [2]]), new ListSet([[2], [1]])],
    ['dates', new Date(5), new Date(5)],
  ])('holds between %s, and they hash alike', (_, a, b) => {
    expect([equal(a, b), equal(b, a)]).toEqual([true, true]);
    expect(hash(a)).toBe(hash(b));
  });

  it.each<[string, unknown, unknown]>([
    ['a list and a tuple', [1], new Tuple([1])],
    ['a number and its text', 1, '1'],
    ['a large integer and the nearest double', 2n ** 70n + 1n, 2 ** 70],
    ['null and undefined', null, undefined],
    ['objects with different keys', { a: undefined }, { b: undefined }],
    ['instances of an unknown class', new Error('x'), new Error('x')],
    ['sets that repeat different items', new Set([[1], [1]]), new Set([[1], [2]])],
  ])('fails between %s', (_, a, b) => {
    expect([equal(a, b), equal(b, a)]).toEqual([false, false]);
  });

  it.each<[string, (inner: unknown) => unknown]>([
    ['lists', (inner) => [inner]],
    ['sets', (inner) => new HashSet([inner])],
    ['dict keys', (inner) => new Dict([[inner, 0]])],
  ])('sees the bottom of %s nested 10,000 deep', (_, wrap) => {
    expect(equal(nested(10_000, 1, wrap), nested(10_000, 1, wrap))).toBe(true);
    expect(equal(nested(10_000, 1, wrap), nested(10_000, 2, wrap))).toBe(false);
  });

  it('ends on values that contain themselves', () => {
    const knot = (last: number) => {
      const list: unknown[] = [];
      list.push(list, list, last);
      return list;
    };
    expect([equal(knot(1), knot(1)), equal(knot(1), knot(2))]).toEqual([true, false]);
  });
});

describe('order', () => {
  it('puts strings in code point order', () => {
    expect(compare('\uffff', '😀')).toBe(-1);
  });

  it('decides sequences by their first difference, then by length', () => {
    expect([compare([null, 1], [null, 2]), compare([1, 0], [1]), compare([], [])]).toEqual([-1, 1, 0]);
  });

  it('refuses mixed kinds', () => {
    expect(() => compare([1], ['a'])).toThrow('Cannot order a number and a string');
  });

  it('compares sets as subsets', () => {
    const [small, large, other] = [new HashSet([1]), new HashSet([2, 1]), new HashSet([3])];
    expect([holds(small, '<', large), holds(large, '>=', large), holds(large, '>', large)]).toEqual([
      true,
      true,
      false,
    ]);
    expect([holds(other, '<=', large), holds(other, '>=', large)]).toEqual([false, false]);
  });
});

describe('Dict', () => {
  it('keeps the first spelling and place of a key, and the last value', () => {
    const dict = new Dict<unknown, string>([
      [true, 'a'],
      [[2], 'b'],
      [1n, 'c'],
    ]);
    expect([...dict]).toEqual([
      [true, 'c'],
      [[2], 'b'],
    ]);
    expect([dict.get([2n]), dict.has([3])]).toEqual(['b', false]);
  });
});
