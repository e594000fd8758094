import { expect, test } from 'vitest';
import { Forest } from '../core/trees/forest.ts';
import { anyWrapper, avlWrapper, unionFindWrapper } from '../wrappers.ts';
import { readForest, readTree } from './read-tree.ts';
import { renderSvg } from './render-svg.ts';

const labelsIn = (svg) => Array.from(svg.matchAll(/<text[^>]*>(\w)</g), ([, label]) => label).join('');

test('a tree that its type cannot hold is refused', async () => {
  await expect(readTree(avlWrapper, '4(1,2,3)')).rejects.toThrow(/3 children/);
});

test('a root of union-find stands for its whole forest', async () => {
  const drawn = [];
  for (const { input } of unionFindWrapper.samples)
    drawn.push(labelsIn(renderSvg(await readTree(unionFindWrapper, input), unionFindWrapper)));
  expect(drawn).toEqual(['0123456789', '0123456789', 'abcdefgh']);
});

test('any forest can be read and drawn', async () => {
  await expect(readTree(anyWrapper, 'a\n  b\nc')).rejects.toThrow('readForest gives them all');
  expect(labelsIn(renderSvg(await readForest(anyWrapper, 'a\n  b\nc'), anyWrapper))).toBe('abc');
  expect(labelsIn(renderSvg(new Forest('xy'), { children: () => [], label: String }))).toBe('xy');
});
