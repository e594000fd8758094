import { expect, test } from 'vitest';
import { compare } from './compare.ts';
import { written } from './datum.ts';
import { inputText, readExamples } from './examples.ts';

const read = (text, arity = 1) =>
  readExamples(text, arity).map(
    (each) => inputText(each) + (each.expected === undefined ? '' : ` → ${written(each.expected)}`),
  );

test.each([
  'Example 1:\n\nInput: root = [1,null,-2], k = 3\nOutput: true\nExplanation: The sum is 5, given this input\n',
  '**Input:** `root = [1, null, −2]`, k = 3\r\n**Output:** True\r\n\r\nConstraints:\r\n1 <= k <= 9',
  'Input:\u00a0root = [1,None,-2],\u00a0k = 3 Output: true',
  'Input: root = [1,null,-2], k = 3\\nOutput: true',
  'Input\nroot =\n[1,null,-2]\nk =\n3\nOutput\nfalse\nExpected\ntrue',
  '输入：root = [1,null,-2], k = 3\n输出：true\n解释：略',
  'Given a tree as input\nreturn whether it is odd.\nInput: root[] = [1, N, -2], k = 3\nOutput: true\nIt is so.',
])('the example %j is read', (text) => {
  expect(read(text)).toEqual(['root = [1,null,-2], k = 3 → true']);
});

test('bare inputs are parted by their names, or by how many the solution takes', () => {
  expect(read('[1]\n5\n[x,+]\n"a b"', 2)).toEqual(['[1], 5', '["x","+"], "a b"']);
  expect(read('root = [1], k = 2\nroot = [], k = 3')).toEqual(['root = [1], k = 2', 'root = [], k = 3']);
});

test.each([
  ['Input: root = [1,2\nOutput: 1', 'expected a comma or "]" (line 2, column 1)'],
  ['Input: [1]\nOutput: 1 2', 'expected the end of the output, but found "2"'],
  ['Input: [1]\nOutput: 1\nOutput: 2', 'this output has no "Input:" before it (line 3'],
  ['a tree', 'expected a value'],
])('%j is refused with its place', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test.each([
  ['pathSum', '[[2],[1,3]]', '[[1,3],[2]]', 'passes'],
  ['pathSum', '[[2],[3,1]]', '[[1,3],[2]]', 'fails'],
  ['inorderTraversal', '[2,1]', '[1,2]', 'fails'],
  ['cousinsOf', '[2,1]', '[1,2]', 'cannot tell'],
  ['cousinsOf', '[2,1]', '[1,2]\nReturn them in any order.', 'passes'],
  ['cousinsOf', '[2,2,1]', '[1,1,2]\nReturn them in any order.', 'fails'],
  ['average', '[3,14.499999]', '[3.00000,14.50000]', 'passes'],
  ['average', '[3,14]', '[3.00000,14.50000]', 'fails'],
  ['count', '1000001', '1000000', 'fails'],
  ['count', '12345678901234567891', '12345678901234567890', 'fails'],
  ['count', '"1"', '1', 'fails'],
  ['isOdd', 'null', 'false', 'cannot tell'],
  ['isOdd', 'null', 'true', 'fails'],
  ['sortedArrayToBST', '[1,null,3]', '[3,1]', 'passes'],
  ['sortedArrayToBST', '[1,null,2,null,3]', '[2,1,3]', 'fails'],
  ['deleteNode', '[1,null,3]', '[3,1]', 'passes'],
  ['invertBST', '[1,null,3]', '[3,1]', 'fails'],
  ['invertBST', '[1,null,3]', '[3,1]\nExplanation: [1,null,3] is also accepted.', 'passes'],
])('%s that gives %s for %j: %s', (name, got, output, answer) => {
  const prose = `Input: ${got}\nOutput: ${output}`;
  const [{ inputs, expected, accepted = [] }] = readExamples(prose, 1);
  const isTree = /BST|Node/.test(name);
  expect(compare(inputs[0].value, [expected, ...accepted], isTree, { name, prose }).answer).toBe(answer);
});
