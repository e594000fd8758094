import { expect, test } from 'vitest';
import { avlWrapper } from '../wrappers/avl/avl.ts';
import { readTree } from './read-tree.ts';

test('a tree that its type cannot hold is refused', async () => {
  await expect(readTree(avlWrapper, '4(1,2,3)')).rejects.toThrow(/3 children/);
});
