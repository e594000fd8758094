import { describe, expect, test } from 'vitest';
import { readTree } from '../read-tree.ts';
import { reading } from '../shared/trees.testkit.ts';

describe('traversals', () => {
  test.each([
    ['preorder = [3,9,20,15,7], inorder = [9,3,15,20,7]', '3(9,20(15,7))'],
    ['Input: inorder = [9,3,15,20,7], postorder = [9,15,7,20,3]', '3(9,20(15,7))'],
    ['In-order traversal:\nD B E A C\nPost-order traversal:\nD E B C A', 'A(B(D,E),C)'],
    ['inorder DBEAC\npreorder ABDEC\nlevel order ABCDE', 'A(B(D,E),C)'],
    ['in[] = {1, 2}\npre[] = {1, 2}', '1(*,2)'],
  ])('%j gives %s', async (text, shape) => {
    expect(await reading(text)).toBe(`traversals: ${shape}`);
    expect((await readTree(text)).notices).toEqual([]);
  });

  test('two lines without names are preorder and inorder, with a notice', async () => {
    expect(await reading('2 1 3\n1 2 3', 'traversals')).toBe('traversals: 2(1,3)');
    expect((await readTree('2 1 3\n1 2 3', 'traversals')).notices).toEqual([expect.stringContaining('preorder')]);
  });

  test.each([
    ['preorder: 1 1\ninorder: 1 1', /repeated.*ambiguous.*line 2/],
    ['preorder: 1 2\npostorder: 2 1', /ambiguous: give inorder/],
    ['preorder: 1 2 3\ninorder: 3 1 2', /disagree \(line 1, column 13/],
    ['preorder: 1 4\ninorder: 1 2', /"4" is in preorder but not in inorder/],
    ['preorder: 1 2\ninorder: 1 2 3', /preorder has 2 values and inorder has 3/],
    ['preorder: 1 2\ninorder: 1 2\npostorder: 1 2', /in postorder.*line 3/],
  ])('%j is refused', async (text, message) => {
    await expect(readTree(text)).rejects.toThrow(message);
  });
});
