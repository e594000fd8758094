import { expect, test } from 'vitest';
import { readTree } from '../read-tree.ts';
import { reading } from '../shared/trees.testkit.ts';

test.each([
  ['( ( *, 1, ( *, 2, * ) ), 3, ( *, 9, * ) )', 'pytree: 3(1(*,2),9)'],
  ["( *, 'a, b'=1, * )", 'pytree: a, b=1'],
  ['*', 'pytree: '],
])('%j is %s', async (text, expected) => {
  expect(await reading(text)).toBe(expected);
});

test.each([['( *, 3 )', 'PyTree text: Expected a comma after the key']])('%j is refused', async (text, message) => {
  await expect(readTree(text)).rejects.toThrow(message);
});
