import { describe, expect, it } from 'vitest';
import { checkBinaryTree, checkSearchOrder, tabulate } from './check.ts';
import { chain, node } from './plain.testkit.ts';
import type { PlainNode } from './plain.ts';

function verdict(property: string, root: PlainNode) {
  const check = checkBinaryTree(root)?.find((candidate) => candidate.property === property);
  return { ...check, offender: check?.offender?.label, ancestor: check?.ancestor?.label };
}

describe('checkBinaryTree', () => {
  it('names the ancestor whose bound a key breaks, not just its parent', () => {
    expect(verdict('Search tree', node(5, 1, node(7, 3, 8)))).toMatchObject({
      holds: false,
      reason: '3 lies to the right of 5, but is smaller',
      offender: '3',
      ancestor: '5',
    });
    expect(verdict('Search tree', node(5, node(1, null, 6), 7))).toMatchObject({ offender: '6', ancestor: '5' });
  });

  it('goes by the key order, and by the key where it is not the label', () => {
    expect(verdict('Search tree', node(10, { ...node('9 ×2'), key: '9' }, 'a')).holds).toBe(true);
  });

  it('allows an equal key only on the side that the convention names', () => {
    const allowed = (root: PlainNode) =>
      [undefined, 'count', 'left', 'right'].filter((duplicates) => checkSearchOrder(tabulate(root), duplicates).holds);
    expect(allowed(node(3, '3.0', null))).toEqual(['left']);
    expect(allowed(node(3, null, node(4, 3, null)))).toEqual(['right']);
  });

  it('finds an unbalanced node below a level root', () => {
    const root = node(4, node(3, node(2, 1, null), null), node(6, 5, node(7, null, 8)));
    expect(verdict('Balanced', root)).toMatchObject({ reason: '3 has 2 levels on its left and 0 on its right' });
    expect(verdict('Balanced', node(2, node(1, 0, null), 3)).holds).toBe(true);
  });

  it('names the first node after a gap', () => {
    expect(verdict('Complete', node(1, node(2, 4, null), node(3, 6, null)))).toMatchObject({
      reason: '6 comes after a gap: 2 has no right child',
      offender: '6',
    });
    expect(verdict('Complete', node(1, node(2, 4, 5), node(3, 6))).holds).toBe(true);
  });

  it('says which kind of heap a tree is, or why it is none', () => {
    expect(verdict('Heap', node(1, 1, 3))).toMatchObject({ holds: true, reason: expect.stringMatching(/^A min-heap/) });
    expect(verdict('Heap', node(9, 2, 3))).toMatchObject({ holds: true, reason: expect.stringMatching(/^A max-heap/) });
    expect(verdict('Heap', node(1, node(5, 4), 3))).toMatchObject({ holds: false, offender: '4', ancestor: '5' });
    expect(verdict('Heap', node(1, null, 3)).reason).toMatch(/must be complete/);
  });

  it('has nothing to say of a tree with three slots anywhere', () => {
    expect(checkBinaryTree(node(1, node(2, 3, 4, 5)))).toBeUndefined();
  });

  it('checks a chain too deep for recursion', () => {
    expect(checkBinaryTree(chain(50_000))?.map(({ holds }) => holds)).toEqual([true, false, false, false]);
  });
});
