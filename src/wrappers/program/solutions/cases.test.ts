import { describe, expect, test } from 'vitest';
import { execute, played, programWrapper } from '../run.testkit.ts';
import { SAMPLES } from '../samples.ts';

const python = (signature, ...lines) =>
  `class Solution:\n    def ${signature}:\n${lines.map((line) => `        ${line}\n`).join('')}`;
const example = (input, output) => `Input: ${input}\nOutput: ${output}\n`;
const DEPTH = 'function depth(root) {\n  return root ? 1 + Math.max(depth(root.left), depth(root.right)) : 0;\n}';

async function judged(code, cases, settings = {}) {
  const { reading, verdict } = await played(code, { cases, ...settings });
  return [verdict?.answer, ...(reading.results ?? [])];
}

describe('a solution', { timeout: 60_000 }, () => {
  test.each([
    [
      'Python with the predefined names',
      python(
        'sums(self, root: Optional[TreeNode]) -> List[int]',
        'queue = deque([root])',
        'return list(accumulate([queue.pop().val, isqrt(9)]))',
      ),
      example('root = [4]', '[4,7]'),
      '[4,7]',
    ],
    [
      'a node by its value',
      python(
        'other(self, root: TreeNode, p: TreeNode) -> TreeNode',
        'return root.right if root.left is p else root.left',
      ),
      example('root = [1,2,3], p = 2', '3'),
      '3',
    ],
    [
      'a node by its value, with no types',
      'const other = (root, p) => (root.left === p ? root.right : root.left);',
      example('root = [1,2,3], p = 3', '2'),
      '2',
    ],
    [
      'an n-ary tree',
      'function flip(root: _Node | null): _Node | null {\n  const { children } = root;\n  return new _Node(root.val, children.map(flip).reverse());\n}',
      example('root = [1,null,3,2,4,null,5,6]', '[1,null,4,2,3,null,null,null,6,5]'),
      '[1,null,4,2,3,null,null,null,6,5]',
    ],
    [
      'a change in place',
      python('swap(self, root)', 'root.left, root.right = root.right, root.left'),
      example('root = [1,2]', '[1,null,2]'),
      '[1,null,2]',
    ],
    [
      'next pointers',
      'function connect(root) {\n  root.left.next = root.right;\n  return root;\n}',
      example('root = [1,2,3]', '[1,#,2,3,#]'),
      '[1,#,2,3,#]',
    ],
    [
      'its own class of node, and a demo',
      `class TreeNode:\n    def __init__(self, data, left, right):\n        self.data, self.left, self.right = data, left, right\ndef top(root):\n    return root.right.data\nif __name__ == '__main__':\n    input()\n`,
      example('root[] = [1, N, 8]', '8'),
      '8',
    ],
    [
      'a class with a list of calls',
      'function Peek(root) {\n  this.at = root;\n}\nPeek.prototype.next = function () {\n  this.at = this.at.right;\n  return this.at.val;\n};',
      'Input\n["Peek","next","next"]\n[[[1,null,2,null,3]],[],[null]]\nOutput\n[null,2,3]',
      '[null,2,3]',
    ],
    [
      'both kinds of node',
      'function fan(root: TreeNode): _Node {\n  const top = new _Node(root.val);\n  top.children.push(new _Node(root.left.val));\n  return top;\n}',
      example('root = [1,2]', '[1,null,2]'),
      '[1,null,2]',
    ],
    ['an empty tree', 'const same = (root) => root;', example('root = []', '[]'), '[]'],
    [
      'a codec',
      'const serialize = (root) => JSON.stringify(root);\nconst deserialize = (data) => JSON.parse(data);',
      example('root = [1,null,2]', '[1,null,2]'),
      '[1,null,2]',
    ],
    [
      'a helper that takes the same arguments',
      `${DEPTH}\nfunction isDeep(root) {\n  return depth(root) > 1;\n}`,
      example('root = [1,2]', 'true'),
      'true',
    ],
  ])('passes with %s', async (_, code, cases, result) => {
    expect(await judged(code, cases)).toEqual(['yes', `Case 1: ${result} (passes)`]);
  });

  test.each([
    python('left(self, root)', 'return root.left.val'),
    'function left(root) {\n\n  return root.left.val;\n}',
  ])('goes on after a case that raises, and opens at that one', async (code) => {
    const cases = example('root = [1,2]', 2) + example('root = [7,null,8]', 0) + example('root = [3,4]', 4);
    const { reading, verdict, shape, last } = await played(code, { cases });
    expect(reading.results.map((line) => line.split(':', 2).join(':'))).toEqual([
      'Case 1: 2 (passes)',
      'Case 2: error (fails',
      'Case 3: 4 (passes)',
    ]);
    expect([verdict.answer, shape, last.inputLines.ran, reading.treeCount]).toEqual(['no', '7(*,8)', 3, 3n]);
  });

  test('has the steps of each case on that case’s tree', async () => {
    const settings = { cases: example('root = [1,2]', 2) + example('root = [7,null,8]', 2) };
    const execution = await execute(DEPTH, settings);
    const reading = await programWrapper.read(DEPTH, { settings, execution, treeNumber: 2n });
    const { trace } = reading.replay;
    expect(trace.seek(0).sentence).toBe('depth is given case 2, root = [7,null,8]');
    expect(reading.roots().map(({ label }) => label)).toEqual(['7']);
    expect(trace.seek(1).sentence).toBe('The case calls depth(‹7›)');
    expect(trace.seek(trace.length - 1).sentence).toBe('Case 2: 2 (passes)');
  });

  test('fails where it never ends, and leaves the later cases open', async () => {
    const [answer, first, second] = await judged(
      'function spin(root) {\n  while (root) {}\n}',
      example('[1]', 0).repeat(2),
    );
    expect([answer, second]).toEqual(['no', 'Case 2: not run (cannot tell: expected 0; the run ended before it)']);
    expect(first).toContain('seems stuck');
  });

  test('does not pass with a node in place of its value, or with a cycle', async () => {
    expect((await judged(python('top(self, root) -> int', 'return root'), example('[1]', 1)))[0]).toBe('no');
    const knot = 'function knot(root) {\n  root.left = root;\n  return root;\n}';
    expect((await judged(knot, example('[1,2]', '[1,1]')))[1]).toBe('Case 1: <cycle> (fails: expected [1,1])');
  });

  test('gets no verdict from bare inputs, and no yes while one case has no output', async () => {
    expect((await judged(DEPTH, '[1,2]\n[]'))[0]).toBeUndefined();
    expect((await judged(DEPTH, `${example('[1]', 1)}Input: [1]`))[0]).toBe('cannot tell');
  });

  test('says nothing of cases other than those that it was run on', async () => {
    for (const [ran, now] of [
      [example('[1]', 1), example('[1]', 2)],
      [example('[1]', 1), ''],
      ['', example('[1]', 1)],
    ]) {
      const reading = await programWrapper.read(DEPTH, {
        settings: { cases: now },
        execution: await execute(DEPTH, { cases: ran }),
      });
      expect([reading.verdict, reading.notices[0]]).toEqual([undefined, expect.stringContaining('has not been run')]);
    }
  });

  test('is refused examples that it cannot take', async () => {
    const run = (cases) => execute(DEPTH, { cases });
    await expect(run('Input: root = [1], k = 2')).rejects.toThrow('The cases have 2 inputs, which no function');
    await expect(run('Input: root = [1,null,null,4]')).rejects.toThrow('a value has no parent (line 1, column');
  });

  test('keeps its own names, and has the others without any cases', async () => {
    const own =
      'def deque(items):\n    return "mine"\nroot = TreeNode(1, TreeNode(inf))\nprint(deque([]), Counter("aa")["a"])';
    expect(await played(own)).toMatchObject({ printed: 'mine 2\n', shape: '1(inf,*)' });
    expect((await played('const root = new TreeNode(1, null, new TreeNode(2));')).shape).toBe('1(*,2)');
  });

  test('in the gallery fails its second case', async () => {
    const { input, settings } = SAMPLES.find(({ settings }) => settings.cases);
    expect(await judged(input, settings.cases)).toEqual(['no', 'Case 1: 2 (passes)', 'Case 2: 2 (fails: expected 3)']);
  });
});
