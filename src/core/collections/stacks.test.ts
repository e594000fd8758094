import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PackedStack } from './packed-stack.ts';
import { ArrayStack, CopyingStack, LinkedStack, type Stack } from './stacks.ts';

describe.each<[string, (items?: Iterable<string>) => Stack<string>]>([
  ['ArrayStack', (items) => new ArrayStack(items)],
  ['CopyingStack', (items) => new CopyingStack(items)],
  ['LinkedStack', (items) => new LinkedStack(items)],
  ['PackedStack', (items) => new PackedStack(items)],
])('%s', (_, stackOf) => {
  it('follows an array through pushes and pops', () => {
    const pushOrPop = fc.option(fc.string({ unit: 'binary', maxLength: 4 }), { freq: 3 });
    const property = fc.property(fc.array(pushOrPop, { maxLength: 30, size: 'max' }), (changes) => {
      const [stack, model] = [stackOf(), [] as string[]];
      for (const item of changes) {
        if (item !== null) {
          stack.push(item);
          model.push(item);
        } else if (model.length > 0) {
          expect([stack.top(), stack.pop()]).toEqual([model.at(-1), model.pop()]);
        }
        expect([[...stack], stack.length, stack.isEmpty()]).toEqual([model, model.length, model.length === 0]);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 40 });
  });

  it('is indexed from the bottom, or from the top with a negative index', () => {
    const stack = stackOf('spam');
    expect([0, 2, -1, -4].map((index) => stack.at(index))).toEqual(['s', 'a', 'm', 's']);
    for (const index of [4, -5, 0.5]) expect(() => stack.at(index)).toThrow('out of range');
  });

  it('slices, concatenates and repeats into a new stack of its own class', () => {
    const stack = stackOf('abc');
    const results = [stack.slice(1), stack.slice(undefined, undefined, -2), stack.concat(stack), stack.repeat(2)];
    expect(results.map((result) => [...result].join(''))).toEqual(['bc', 'ca', 'abcabc', 'abcabc']);
    for (const result of results) expect(result.constructor).toBe(stack.constructor);
    expect([...stack]).toEqual(['a', 'b', 'c']);
  });

  it('compares with a stack of any class', () => {
    const orders = ['ab', 'abc', 'aa'].map((items) => stackOf('ab').compare(new ArrayStack(items)));
    expect(orders).toEqual([0, -1, 1]);
    expect([stackOf('ab').equals(new LinkedStack('ab')), stackOf('ab').equals(stackOf('ba'))]).toEqual([true, false]);
  });

  it('reports underflow and stays usable', () => {
    const stack = stackOf();
    expect(() => stack.pop()).toThrow('underflow');
    expect(() => stack.top()).toThrow('underflow');
    stack.push('a');
    expect([...stack]).toEqual(['a']);
  });

  it('does not share the array that it started from', () => {
    const start = ['a'];
    stackOf(start).push('b');
    expect(start).toEqual(['a']);
  });

  it('refuses a repeat past the item limit', () => {
    expect(() => stackOf('ab').repeat(1e9)).toThrow('2,000,000');
  });
});

describe('the pairs of a LinkedStack', () => {
  it('nest from the top down, and outlast later changes', () => {
    const stack = new LinkedStack([1, 2]);
    const { pairs } = stack;
    stack.pop();
    expect([pairs, stack.pairs]).toEqual([
      [2, [1, null]],
      [1, null],
    ]);
  });
});

describe('the buffer of a PackedStack', () => {
  it('holds UTF-8 bytes and a zero for each string', () => {
    const stack = new PackedStack(['é', '']);
    expect([[...stack.bytes()], stack.bytesUsed, stack.capacity]).toEqual([[0xc3, 0xa9, 0, 0], 4, 2048]);
  });

  it('fills to the last byte, and an overflow leaves the stack whole', () => {
    const stack = new PackedStack(['abc'], 8);
    expect(() => stack.push('defg')).toThrow('Stack overflow: the string needs 5 bytes, with 4 of 8 free');
    stack.push('def');
    expect(() => stack.push('')).toThrow('overflow');
    expect([...stack]).toEqual(['abc', 'def']);
  });

  it('keeps a byte order mark, and refuses what it could not give back', () => {
    expect(new PackedStack(['\ufeffa']).top()).toBe('\ufeffa');
    expect(() => new PackedStack(['\ud800'])).toThrow('surrogate');
    expect(() => new PackedStack([1 as never])).toThrow('only strings');
    expect(() => new PackedStack([], 1e12)).toThrow('up to');
  });
});
