import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compareTrees } from './compare.ts';
import { chain, node } from './plain.testkit.ts';
import type { PlainNode } from './plain.ts';
import { nodesOf } from './walk.ts';

const difference = (a: PlainNode, b: PlainNode): string | undefined => compareTrees([a], [b]).firstDifference;

const labelsOf = (nodes: PlainNode[]): string => nodes.map(({ label }) => label).join(' ');

describe('compareTrees', () => {
  it('marks every differing node, and names the one nearest the root', () => {
    const { changed, removed, added, firstDifference } = compareTrees(
      [node(5, node(2, 1, null), 8)],
      [node(5, node(2, null, node(3, null, 4)), 9)],
    );
    expect(firstDifference).toBe('The right child of 5 is 8 in the tree, but 9 in the other');
    expect([changed.flat(), removed, added].map(labelsOf)).toEqual(['8 9', '1', '3 4']);
  });

  it('finds no difference in the spelling of leaves, numbers or bars', () => {
    expect(compareTrees([node('7 | 8', node(1, null, null), 9)], [node('7|8.0', '1.0', 9)])).toMatchObject({
      firstDifference: undefined,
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

  it.each([
    ['abcd', 'axbcd', ['', '', 'x'], 'Child 2 of r is missing in the tree, but x in the other'],
    ['abcd', 'acd', ['', 'b', ''], 'Child 2 of r is b in the tree, but missing in the other'],
    ['abcd', 'axcde', ['b x', '', 'e'], 'Child 2 of r is b in the tree, but x in the other'],
    ['abcd', 'dabc', ['d d', '', ''], 'Child 1 of r is a in the tree, but d in the other'],
    ['aab', 'abaab', ['', '', 'b a'], 'Child 2 of r is missing in the tree, but b in the other'],
  ])('pairs the siblings %s with %s by label', (ours, theirs, marked, sentence) => {
    const { changed, removed, added, firstDifference } = compareTrees([node('r', ...ours)], [node('r', ...theirs)]);
    expect([[changed.flat(), removed, added].map(labelsOf), firstDifference]).toEqual([marked, sentence]);
  });

  it('finds a difference exactly where there is one, and accounts for every node', () => {
    const { tree } = fc.letrec((tie) => ({
      tree: fc
        .tuple(
          fc.constantFrom('a', 'b'),
          fc.oneof({ maxDepth: 2 }, fc.constant([]), fc.array(tie('tree'), { maxLength: 4 })),
        )
        .map(([label, below]) => node(label, ...below)),
    }));
    const holds = fc.property(tree, tree, (a, b) => {
      const { changed, removed, added, firstDifference } = compareTrees([a], [b]);
      const isSame = JSON.stringify(a) === JSON.stringify(b);
      expect([firstDifference === undefined, changed.length + removed.length + added.length === 0]).toEqual([
        isSame,
        isSame,
      ]);
      expect(nodesOf([a]).length - removed.length).toBe(nodesOf([b]).length - added.length);
    });
    fc.assert(holds, { seed: 1, numRuns: 500 });
  });

  it('compares chains too deep for recursion', () => {
    expect(difference(chain(50_000), chain(50_001))).toMatch(/^The right child of 49999 is missing/);
  });
});
