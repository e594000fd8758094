import { describe, expect, test } from 'vitest';
import { programWrapper, runProgram } from '../run.testkit.ts';

async function against(tested, right, cases) {
  const code = (text) => ({ text, context: { settings: { cases } }, run: runProgram });
  return (await programWrapper.against(code(tested), code(right), 1)).verdict;
}

const LEAST_DEPTH = `def depth(root):
    if not root: return 0
    return 1 + min([depth(each) for each in (root.left, root.right) if each] or [0])`;
const HAS = 'const has = (root, val) => !!root && (root.val === val || has(root.left, val) || has(root.right, val));';
const SEARCH =
  'const has = (root, val) => !!root && (root.val === val || has(val < root.val ? root.left : root.right, val));';
const SIZE = 'const size = (root) => (root ? 1 + size(root.left) + size(root.right) : 0);';

describe('two solutions', { timeout: 60_000 }, () => {
  test('disagree on the smallest tree, in whichever languages', async () => {
    const wrong = 'const depth = (root) => (root ? 1 + Math.min(depth(root.left), depth(root.right)) : 0);';
    const { answer, reason } = await against(wrong, LEAST_DEPTH, 'Input: root = [2,1,9,null,null,4,3]\nOutput: 2');
    expect(answer).toBe('no');
    expect(reason).toMatch(
      /^Fails on 2 nodes: root = \[[12],(null,)?[12]\]\nIt gives 1, and the right solution gives 2$/,
    );
  });

  test('are given search trees only if every case is one', async () => {
    const cases = 'Input: root = [4,2,7], val = 2\nInput: root = [4,2], val = 5\n';
    expect((await against(SEARCH, HAS, cases)).reason).toMatch(/^Passed: .* search trees/);
    expect((await against(SEARCH, HAS, `${cases}Input: root = [1,3], val = 1`)).reason).toMatch(/^Fails on 2 nodes/);
  });

  test('are cut down from a large tree to the least that shows the fault', async () => {
    const wrong = `${SIZE}\nconst count = (root) => Math.min(9, size(root));`;
    expect((await against(wrong, SIZE, 'Input: root = [1,2,3]')).reason).toMatch(/^Fails on 10 nodes/);
  });

  test('are given any trees where there are no cases', async () => {
    expect((await against(SIZE.replace(': 0', ': 1'), SIZE, '')).reason).toMatch(/^Fails on 0 nodes: \[\]/);
  });

  test('are given n-ary trees', async () => {
    const count = (most) =>
      `const count = (root) => root.children.slice(0, ${most}).reduce((sum, each) => sum + count(each), 1);`;
    const { reason } = await against(count(2), count(99), 'Input: root = [1,null,2,3]');
    expect(reason).toMatch(/^Fails on 4 nodes: root = \[\d,null,\d,\d,\d\]/);
  });

  test('are not compared if the right one fails a case', async () => {
    await expect(against(SIZE, SIZE, 'Input: [1]\nOutput: 2')).rejects.toThrow('The right solution fails the case [1]');
  });
});
