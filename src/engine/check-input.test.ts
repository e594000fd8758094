import { expect, test } from 'vitest';
import { gap } from '../core/gaps.ts';
import { times } from '../formats/shared/texts.testkit.ts';
import { BUILT_IN } from '../wrappers/registry.ts';
import { checkInput, checkShown } from './check-input.ts';
import { LoadedTree } from './loaded-tree.ts';
import { emptyWork } from './work.ts';

const verdictOf = async (type, input, more = {}, known = []) =>
  (await checkInput(BUILT_IN, { ...emptyWork(type), input, ...more }, known)).verdict;

test.each([
  ['heap', '[5,1,3]', 'no'],
  ['heap', 'A = [1,5,3]', 'yes'],
  ['heap', '1 2\n4 3', 'cannot tell'],
  ['heap', '[1]\n[1,2]\n[5,1,2]', 'no'],
  ['heap', '[1,2]\n[1,2,3', 'cannot tell'],
  ['heap', '5 1\n4 3', 'cannot tell'],
  ['bst', 'R----5\n     L-----2\n     |    R----3\n     R----8', 'yes'],
  ['bst', 'Root: 5\n    L--- 2\n    R--- 8', 'yes'],
  ['bst', 'R----5\n     L----8', 'no'],
  ['red-black', 'R----5(BLACK)\n     L----2(RED)\n     R----8(RED)', 'yes'],
  ['avl', '1\n  2\n    3', 'no'],
  ['bst', '5\n    9\n  2', 'cannot tell'],
  ['treap', '5:1(3:2,7:4)', 'yes'],
  ['treap', '5:3(3:2,7:4)', 'no'],
  ['avl', '2 1 3', 'yes'],
  ['avl', '1 2 3', 'no'],
  ['avl', '[]', 'yes'],
  ['avl', '', 'cannot tell'],
  ['avl', 'insert 2 1 3', 'cannot tell'],
  ['avl', '2(1)', 'yes'],
  ['avl', '2\n  3', 'cannot tell'],
  ['avl', 'Node(2, Node(1), Node(3))', 'yes'],
  ['avl', '// mine\n{"key":2,"left":{"key":1},"right":{"key":3}}', 'yes'],
  ['avl', 'id,parent\n2,\n1,2\n3,2\n\nand some more', 'cannot tell'],
  ['avl', 'Test 1:\n2(1,3)\nTest 2:\n20(10,30)', 'yes'],
  ['avl', 'Test 1:\n2(1,3)\nTest 2:\n10(*,20(*,30))', 'no'],
  ['avl', 'Test 1:\n2(1,3)\nTest 2:\n', 'cannot tell'],
  ['avl', 'Test 1:\n2(1,3)\nTest 2:\n20(10,', 'cannot tell'],
  ['avl', 'Test 1:\n2(1,3)\nTest 2:\nKilled', 'cannot tell'],
  ['avl', 'Test 1:\n2(3,1)\nTest 2:\n20(10,', 'no'],
  ['red-black', '2(1,3)', 'cannot tell'],
  ['red-black', '2B(1R,3R)', 'yes'],
  ['trie', 'cat car', 'cannot tell'],
  ['any', '2(3,1)', 'cannot tell'],
])('as %s, %j is %s', async (type, input, answer) => {
  expect((await verdictOf(type, input)).answer).toBe(answer);
});

test('what we built, or read only a part of, does not pass, and a broken rule is a no all the same', async () => {
  const sheets = [gap('missing', 'One sheet was read.')];
  const verdicts = await Promise.all([
    verdictOf('avl', '2 1 3', { settings: { from: 'keys' } }),
    verdictOf('avl', '2(1,3)', { operations: ['insert 4'] }),
    verdictOf('avl', '2(1,3)', {}, sheets),
    verdictOf('avl', '2(3,1)', {}, sheets),
  ]);
  expect(verdicts.map(({ answer }) => answer)).toEqual(['cannot tell', 'cannot tell', 'cannot tell', 'no']);
});

test('the last tree of a long log is named', async () => {
  const log = times(300, (at) => `Test ${at}:\n${3 * at + 1}(${3 * at},${at === 299 ? 0 : 3 * at + 2})`);
  expect(await verdictOf('bst', log)).toMatchObject({ answer: 'no', reason: expect.stringMatching(/^Test 299/) });
});

test('a tree that is drawn from keys gets no tick, and its list is offered as a tree', async () => {
  const checked = await checkShown(await LoadedTree.load(BUILT_IN, { ...emptyWork('avl'), input: '1 2 3' }));
  expect(checked).toMatchObject({
    verdict: { answer: 'cannot tell' },
    findings: [],
    asSpelled: { value: 'levelorder' },
  });
});

test.each(['  5\n / \\\n4   6', '5\n \\\n  6', '  _5_\n /   \\\n4     6'])(
  'the sketch %j is refused',
  async (input) => {
    await expect(LoadedTree.load(BUILT_IN, { ...emptyWork('bst'), input })).rejects.toThrow(/drawn with \/ and/);
  },
);

test('a no names the convention under which it would be a yes', async () => {
  expect((await verdictOf('heap', '[9,4,7]')).reason).toMatch(/another convention: Heap Max/);
  expect((await verdictOf('heap', '[5,4,7]')).reason).not.toMatch(/convention/);
});

test('no notice is empty', async () => {
  const { notices } = await LoadedTree.load(BUILT_IN, { ...emptyWork('bst'), input: '1,000 2,500' });
  expect(notices.notices).toEqual([expect.stringMatching(/^A comma/)]);
});
