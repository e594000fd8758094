import { expect, test } from 'vitest';
import { node, TREE } from '../shared/trees.testkit.ts';
import { writeLevelOrder } from './write.ts';

test('a level-order array is LeetCode’s, and refuses what it cannot hold', () => {
  expect(writeLevelOrder([TREE])).toBe('[3,1,9,null,"2=two"]\n');
  expect(() => writeLevelOrder([node('r', node('a'), node('b'), node('c'))])).toThrow(/"r" has 3 children. Use json/);
  expect(() => writeLevelOrder([node('a'), node('b')])).toThrow(/forest.*Use json/);
});
