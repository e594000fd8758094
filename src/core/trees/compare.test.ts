import { describe, expect, it } from 'vitest';
import { compareTrees } from './compare.ts';
import { chain, node } from './plain.testkit.ts';
import type { PlainNode } from './plain.ts';

const difference = (a: PlainNode, b: PlainNode): string | undefined => compareTrees([a], [b]).firstDifference;

describe('compareTrees', () => {
  it('marks every differing node, and names the one nearest the root', () => {
    const { first, second, firstDifference } = compareTrees(
      [node(5, node(2, 1, null), 8)],
      [node(5, node(2, null, node(3, null, 4)), 9)],
    );
    expect(firstDifference).toBe('The right child of 5 is 8 in the tree, but 9 in the other');
    expect(first.map(({ label }) => label)).toEqual(['8', '1']);
    expect(second.map(({ label }) => label)).toEqual(['9', '3', '4']);
  });

  it('finds no difference in the spelling of leaves, numbers or bars', () => {
    expect(compareTrees([node('7 | 8', node(1, null, null), 9)], [node('7|8.0', '1.0', 9)])).toEqual({
      first: [],
      second: [],
      unchecked: [],
    });
    expect(difference(node('9007199254740993'), node('9007199254740992'))).toMatch(/^The root/);
  });

  it('counts sides only where both trees mark them', () => {
    expect(difference(node(1, null, 2), node(1, 2))).toBeUndefined();
    expect(difference(node(1, null, 2), node(1, 2, null))).toBe(
      'The left child of 1 is missing in the tree, but 2 in the other',
    );
  });

  it('counts values and colours only where both trees have them', () => {
    const rich: PlainNode = { ...node('a'), value: '1', color: 'red' };
    expect(difference(rich, node('a'))).toBeUndefined();
    expect(difference(rich, { ...rich, value: '2' })).toBe(
      'The root is a with value 1 in the tree, but a with value 2 in the other',
    );
    expect(difference(rich, { ...rich, color: 'black' })).toBe(
      'The root is red a in the tree, but black a in the other',
    );
  });

  it('says what only one of the trees has', () => {
    const { unchecked } = compareTrees([{ ...node(1, null, 2), color: 'red' }], [{ ...node(1, 2), value: 'x' }]);
    expect(unchecked).toEqual([
      'Values were not compared: only the other tree has them.',
      'Colours were not compared: write them as 2B and 1R.',
      'Left and right were not compared: write an empty slot as *.',
    ]);
  });

  it('numbers the places in wide trees and forests', () => {
    expect(difference(node('r', 1, 2, 3), node('r', 1, 2))).toBe(
      'Child 3 of r is 3 in the tree, but missing in the other',
    );
    expect(compareTrees([node(1)], [node(1), node(2)]).firstDifference).toMatch(/^Root 2 is missing/);
    expect(compareTrees([], [node(1)]).firstDifference).toMatch(/^The root is missing/);
  });

  it('compares chains too deep for recursion', () => {
    expect(difference(chain(50_000), chain(50_001))).toMatch(/^The right child of 49999 is missing/);
  });
});
