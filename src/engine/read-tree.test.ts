import { expect, test } from 'vitest';
import { Forest } from '../core/trees/forest.ts';
import { anyWrapper, avlWrapper, grammarWrapper, logicWrapper, unionFindWrapper } from '../wrappers.ts';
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

test('a grammar and a formula are read, and drawn as on the page', async () => {
  const root = await readTree(grammarWrapper, 'S -> a S b | c', { sentence: 'a c b' });
  expect([grammarWrapper.label(root), labelsIn(renderSvg(root, grammarWrapper))]).toEqual(['S', 'SaScb']);
  const formula = await readTree(logicWrapper, 'p and q');
  expect(renderSvg(formula, logicWrapper)).toMatch(/>\s?T</);
  expect(renderSvg(formula, { ...logicWrapper, value: () => 'mine' })).not.toMatch(/>\s?T</);
});

test.each([
  ['objects', (letter) => ({ letter })],
  ['strings', (letter) => letter],
])('each tree of %s is drawn with the children that its own reading supplies', async (_, nodeOf) => {
  const type = {
    children: () => [],
    label: (node) => node.letter ?? node,
    read(text) {
      const [root, ...rest] = [...text].map(nodeOf);
      return { roots: () => [root], wrapper: { children: (node) => (node === root ? rest : []) } };
    },
  };
  const trees = [await readTree(type, 'abc'), await readTree(type, 'ad'), await readForest(type, 'ae')];
  expect(trees.map((tree) => labelsIn(renderSvg(tree, type)))).toEqual(['abc', 'ad', 'ae']);
  expect(labelsIn(renderSvg(trees[0], { ...type, label: () => 'x' }))).toBe('xxx');
});
