import { expect, test } from 'vitest';
import { readTree } from '../read-tree.ts';
import { depthOf, reading } from '../shared/trees.testkit.ts';

test.each([
  ['(S (NP I) (VP ran))', 'brackets: S(NP(I),VP(ran))'],
  ['[S [NP I] [VP ran]]', 'brackets: S(NP(I),VP(ran))'],
  ['( (S (, ,) (-LRB- -LRB-) (: ;)) )', 'brackets: S(,(,),-LRB-((),:(;))'],
  ['\\Tree [.S a\\]b "c d" (e) ]', 'brackets: S(a]b,c d,(e))'],
  ['(1 () (2))\n(+ 3 4)', 'brackets: 1(*,2) +(3,4)'],
  ['5(2, 3(*, 4))', 'brackets: 5(2,3(*,4))'],
  ['1(2()(4))(3)', 'brackets: 1(2(*,4),3)'],
])('%j is %s', async (text, expected) => {
  expect(await reading(text)).toBe(expected);
});

test.each([
  ['(S\n  (NP I', 'Brackets: This ( is never closed (line 2, column 3)'],
  ['(S (NP I)))', 'Brackets: Expected ( or the end of the text'],
  ['a(b,c', 'Brackets: This ( is never closed (line 1, column 2)'],
])('%j is refused', async (text, message) => {
  await expect(readTree(text)).rejects.toThrow(message);
});

test('the depth of nested calls is not limited', async () => {
  expect(depthOf((await readTree('a('.repeat(30_000) + ')'.repeat(30_000), 'brackets')).roots[0])).toBe(30_000);
});
