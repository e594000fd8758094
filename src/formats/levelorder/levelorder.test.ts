import { describe, expect, test } from 'vitest';
import { readTree } from '../read-tree.ts';
import { reading } from '../shared/trees.testkit.ts';

describe('arrays', () => {
  test.each([
    ['[5,2,3,null,null,2,4,3,1]', '5(2,3(2(3,1),4))'],
    ['root = [1, None, 2, 3]', '1(*,2(3,*))'],
    ['{1,#,2}', '1(*,2)'],
    ['3 1 9', '3(1,9)'],
    ['1,2,null,3', '1(2(3,*),*)'],
    ['1 2 3 N N 4', '1(2,3(4,*))'],
    ['M N O', 'M(N,O)'],
    ['level order: 1 2 3', '1(2,3)'],
    ['["null", "a, b", 12345678901234567890]', 'null(a, b,12345678901234567890)'],
    ['Input: p = [1,2], q = [1,null,2]', '1(2,*) 1(*,2)'],
    ['[null]', ''],
  ])('%s is the level order of %s', async (text, shape) => {
    expect(await reading(text)).toBe(`levelorder: ${shape}`);
  });

  test('the rest of an exercise is left out, with a notice', async () => {
    const { roots, notices } = await readTree('Input: root = [1,2,3], to_delete = [3]\nOutput: true');
    expect(roots).toHaveLength(1);
    expect(notices).toEqual([
      'Parts of 2 lines are not in the tree. Left out: "to_delete = [3]" (line 1), "Output: true" (line 2).',
    ]);
  });

  test('the other reading is offered only where it is valid and differs', async () => {
    const both = '[1,2,3,null,4,5,6,null,null,7]';
    expect((await readTree(both)).alternatives[0]?.id).toBe('heap-array');
    expect((await readTree(both, 'heap-array')).alternatives[0]?.id).toBe('levelorder');
    expect(await reading(both, 'heap-array')).toBe('heap-array: 1(2(*,4(7,*)),3(5,6))');
    expect((await readTree('[1,2,3,null,4]')).alternatives.map(({ id }) => id)).not.toContain('heap-array');
    expect((await readTree('[1,null,2,3]')).alternatives.map(({ id }) => id)).not.toContain('heap-array');
  });

  test('an array that is valid only as a heap array is read as one', async () => {
    expect(await reading('[1,null,2,null,null,3]')).toBe('heap-array: 1(*,2(3,*))');
  });

  test.each([
    ['[5,2,3,null,null,2,4,3,1]', 'heap-array', /"3" at index 7 has no parent.*column 22/],
    ['[1,null,null,2]', 'auto', /^Level-order array: "2" at index 3 has no parent/],
    ['[1,2', 'auto', /never closed/],
    ['[1,,2]', 'auto', /Expected a value or null.*column 4/],
    ['[1, 2 3]', 'auto', /comma is missing.*column 7/],
    ['[1,2]]', 'auto', /end of the array/],
  ])('%s is refused (%s)', async (text, from, message) => {
    await expect(readTree(text, from)).rejects.toThrow(message);
  });
});

test.each([
  'Input\nroot =\n[1,null,2]',
  '**Example 1:**\n\n**Input:** root = [1,null,2]',
  '示例 1：\n输入：root = [1,null,2]',
  '"[1,null,2]"',
  'tree = build([1,None,2])',
  'Integer[] a = new Integer[]{1,null,2};',
  'data = `[1,null,2]`',
])('the array in %j is found', async (text) => {
  expect(await reading(text)).toBe('levelorder: 1(*,2)');
});
