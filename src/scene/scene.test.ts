import fc from 'fast-check';
import { expect, test } from 'vitest';
import { labelAt } from './flat-tree.ts';
import { flatten } from './flatten.ts';
import { captionOf } from './metrics.ts';
import { chain, drawOptions, sceneOf, twig, twigs, twigWrapper } from './scene.testkit.ts';
import { isShown, layOut, sizeAcross, sizeAlong } from './scene.ts';

test('no two boxes overlap, and all lie within the scene', () => {
  const holds = fc.property(twigs, drawOptions, (root, options) => {
    const scene = sceneOf(root, options);
    const boxes = Array.from({ length: scene.tree.count }, (_, index) => {
      const left = scene.across[index] - sizeAcross(scene, index) / 2;
      const top = scene.along[scene.tree.depth[index]];
      return { left, top, right: left + sizeAcross(scene, index), bottom: top + sizeAlong(scene, index) };
    });
    const touch = (a, b) => a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
    expect(boxes.filter((box, at) => boxes.slice(0, at).some((other) => touch(box, other)))).toEqual([]);
    expect(Math.min(...boxes.map((box) => box.left))).toBeCloseTo(0);
    expect(Math.max(...boxes.map((box) => box.right))).toBeCloseTo(scene.breadth);
  });
  fc.assert(holds, { seed: 2, numRuns: 300 });
});

test.each(['tidy', 'inorder'] as const)('a lone child leans to its side in the %s layout', (layout) => {
  const left = sceneOf(twig('a', twig('b'), null), { layout }).across;
  const right = sceneOf(twig('a', null, twig('b')), { layout }).across;
  expect(left[1]).toBeLessThan(left[0] - 20);
  expect(right[1]).toBeGreaterThan(right[0] + 20);
});

test('in the in-order layout a rotation moves nodes only up and down', () => {
  const columns = (root) => {
    const { tree, across } = sceneOf(root, { layout: 'inorder' });
    return Object.fromEntries([...across].map((column, index) => [labelAt(tree, index), column]));
  };
  const before = twig('2', twig('1'), twig('4444', twig('3'), twig('5')));
  const after = twig('4444', twig('2', twig('1'), twig('3')), twig('5'));
  expect(columns(after)).toEqual(columns(before));
});

test.each(['tidy', 'inorder'] as const)('a chain of 100,000 needs no call stack in the %s layout', (layout) => {
  const { levels, across } = sceneOf(chain(100_000), { layout });
  expect(levels.count).toBe(100_000);
  expect(across.every((column, index) => index === 0 || column > across[index - 1])).toBe(true);
});

test('empty subtrees become * boxes, which do not count as nodes', () => {
  const { tree } = sceneOf(twig('a', null, twig('b', null, null)), { showEmpty: true });
  expect(Array.from(tree.parent, (_, index) => labelAt(tree, index))).toEqual(['a', '*', 'b', '*', '*']);
  expect(tree.nodeCount).toBe(2);
});

test('a collapsed node hides its descendants and gives up their room', () => {
  const { tree } = flatten([twig('a', twig('b', twig('c'), twig('d'), twig('e')), twig('f'))], twigWrapper);
  const scene = layOut(tree, {}, new Set([tree.id[1]]));
  expect([0, 1, 2, 3, 4, 5].filter((index) => isShown(scene, index))).toEqual([0, 1, 5]);
  expect(scene.breadth).toBeLessThan(layOut(tree).breadth);
});

test('wide characters get wider boxes, and a long label is cut between graphemes', () => {
  expect(captionOf('漢字', undefined).width).toBeGreaterThan(1.6 * captionOf('ab', undefined).width);
  expect(captionOf('k', 'v').text).toBe('k=v');
  expect(captionOf('👩‍👩‍👧'.repeat(50), undefined).text).toMatch(/^(👩‍👩‍👧){5,20}…$/u);
});
