import { expect, test } from 'vitest';
import { readTree } from '../read-tree.ts';
import { reading } from '../shared/trees.testkit.ts';

test.each([
  ["('it''s':0.1,B:0.2)Top;", "newick: Top(it's=0.1,B=0.2)"],
  ["[&R] ((Homo_sapiens,'a_b')[x [y]]:1e-3,C);\n(D,E)F;", 'newick: (=1e-3(Homo sapiens,a_b),C) F(D,E)'],
  ['(A,(B,))', 'newick: (A,(B,))'],
  ['pear:1;', 'newick: pear=1'],
])('%j is %s', async (text, expected) => {
  expect(await reading(text)).toBe(expected);
});

test.each([
  ['(A,\n(B,C);', 'Newick: This ( is never closed (line 1, column 1)'],
  ['(A,B));', 'Newick: Expected a semicolon, but found ")" (line 1, column 6)'],
  ['(A:x,B);', 'Newick: Expected a branch length'],
])('%j is refused', async (text, message) => {
  await expect(readTree(text)).rejects.toThrow(message);
});

test('a Newick comment goes to the details of its node', async () => {
  expect((await readTree('(A[first],B);')).roots[0].children[0]?.details).toEqual([['Comment', 'first']]);
});
