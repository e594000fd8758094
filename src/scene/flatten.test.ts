import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellsAt, Field, Flag, labelAt, nodesBetween, pathTo, textAt } from './flat-tree.ts';
import { flatten } from './flatten.ts';
import { ancestorAt, childCount, siblingOf } from './relatives.ts';
import { Repeats } from './repeats.ts';
import { treeOf, twig, twigs, twigWrapper } from './scene.testkit.ts';

const labelsOf = (tree) => Array.from(tree.parent, (_, index) => labelAt(tree, index));

test('a forest is flattened in preorder, with parents, depths and sizes', () => {
  const { tree } = flatten([twig('a', twig('b', twig('c')), twig('d')), twig('e')], twigWrapper);
  expect(labelsOf(tree)).toEqual(['a', 'b', 'c', 'd', 'e']);
  expect([...tree.parent]).toEqual([-1, 0, 1, 0, -1]);
  expect([...tree.depth]).toEqual([0, 1, 2, 1, 0]);
  expect(Array.from(tree.end, (end, box) => nodesBetween(tree, box, end))).toEqual([4, 2, 1, 1, 1]);
  expect([...tree.end]).toEqual([4, 3, 3, 4, 5]);
});

test('a shared node is drawn under both parents, with two ids', () => {
  const shared = twig('s', twig('t'));
  const { tree, faults } = flatten([twig('a', twig('b', shared), twig('c', shared))], twigWrapper, {
    repeats: () => new Repeats(twigWrapper),
  });
  expect(labelsOf(tree)).toEqual(['a', 'b', 's', 't', 'c', 's', 't']);
  expect(new Set(tree.id).size).toBe(7);
  expect(faults.size).toBe(0);
});

test('a cycle ends at a marked node', () => {
  const root = twig('a', twig('b'));
  root.children[0]?.children.push(root);
  const { tree, faults } = flatten([root], twigWrapper, { repeats: () => new Repeats(twigWrapper) });
  expect(labelsOf(tree)).toEqual(['a', 'b', 'a']);
  expect(tree.flags[2] & Flag.broken).toBeTruthy();
  expect([...faults]).toEqual([[2, 'A cycle: this node is its own ancestor']]);
});

test.each(['children', 'label'])('a wrapper whose %s throws marks that node and draws the rest', (part) => {
  const failing = (node) => {
    if (node.label === 'b') throw new Error('no b');
    return twigWrapper[part](node);
  };
  const { tree, faults } = flatten([twig('a', twig('b'), twig('c'))], { ...twigWrapper, [part]: failing });
  expect(labelAt(tree, 2)).toBe('c');
  expect([...faults]).toEqual([[1, 'The wrapper failed: no b']]);
});

test('a tree without end stops at the node limit', () => {
  const endless = {
    label: String,
    *children() {
      for (;;) yield 1;
    },
  };
  expect(() => flatten([0], endless)).toThrow('the limit is 2,000,000 nodes');
  expect(() => flatten([0], { label: String, children: (n) => [n + 1] })).toThrow('the limit is 2,000,000 nodes');
});

test('jumps find the same ancestors, siblings and counts as a plain walk', () => {
  const holds = fc.property(twigs, twigs, (first, second) => {
    const tree = treeOf([first, second]);
    const childrenOf = (parent) => [...tree.parent.keys()].filter((box) => tree.parent[box] === parent);
    for (let box = 0; box < tree.count; box++) {
      const path = pathTo(tree, box);
      const siblings = childrenOf(tree.parent[box]);
      const at = siblings.indexOf(box);
      expect(path.map((_, level) => ancestorAt(tree, box, level))).toEqual(path);
      expect([siblingOf(tree, box, false), siblingOf(tree, box, true), childCount(tree, box)]).toEqual([
        siblings[at - 1] ?? -1,
        siblings[at + 1] ?? -1,
        childrenOf(box).length,
      ]);
    }
  });
  fc.assert(holds, { seed: 3, numRuns: 40 });
});

test('a badge is whole, or ends in an ellipsis', () => {
  const badgeOf = (badge) => textAt(treeOf({ ...twig('a'), badge }), 0, Field.badge);
  expect([badgeOf('1024'), badgeOf('9'.repeat(40))]).toEqual(['1024', `${'9'.repeat(15)}…`]);
});

test('cells that have no room are counted in a last one', () => {
  const cells = cellsAt(treeOf({ ...twig('a'), cells: Array.from({ length: 999 }, (_, at) => `${at}`) }), 0);
  expect(cells.at(-1)).toBe(`… ${999 - (cells.length - 1)} more`);
  expect(cells.length).toBeGreaterThan(20);
});
