import { expect, test } from 'vitest';
import { BUILT_IN } from '../../../registry.ts';
import { brokenRule } from './faults.ts';
import { keyChange } from './key-change.ts';
import { avlTree, heap, redBlackTree, searchTree } from './local-rules.ts';
import { TreeJudge } from './tree-judge.ts';

const rulesOf = async (id) => (await BUILT_IN.get(id).load()).rules();
const node = (key, left = null, right = null, more = {}) => ({
  id: key,
  keys: [key],
  children: [left, right],
  ...more,
});
const avlJudge = async () =>
  new TreeJudge({ rules: await rulesOf('avl'), conventions: [{ duplicates: 'either' }], localRule: avlTree });

/** Every tree of up to five nodes, with keys in several orders and in every colouring. */
function* treesOf(keys, colors) {
  if (keys.length === 0) yield null;
  for (const [at, key] of keys.entries())
    for (const left of treesOf(keys.slice(0, at), colors))
      for (const right of treesOf(keys.slice(at + 1), colors))
        for (const color of colors) yield node(key, left, right, { color });
}

test.each([
  ['bst', searchTree, { duplicates: 'either' }],
  ['avl', avlTree, { duplicates: 'either' }],
  ['red-black', redBlackTree, { duplicates: 'either', variant: 'clrs' }],
  ['red-black', redBlackTree, { duplicates: 'either', variant: 'left-leaning' }],
  ['heap', heap, { heap: 'min' }],
])('the quick check of %s agrees with its rules', async (id, localRule, convention) => {
  const rules = await rulesOf(id);
  const judge = new TreeJudge({ rules, conventions: [convention], localRule });
  for (const keys of [
    [1, 2, 3, 4, 5],
    [4, 2, 5, 1, 3],
    [1, 3, 2, 4],
    [3, 2, 1, 2],
    [2, 1],
    [1, 1, 1],
  ]) {
    for (const tree of treesOf(keys, id === 'red-black' ? ['red', 'black'] : [undefined])) {
      const broken = brokenRule(rules, tree, convention, judge.compare);
      expect(judge.faultIn(tree)).toEqual(broken);
      if (!broken) expect(judge.measure(tree).broken).toBe(0);
    }
  }
});

test('a subtree that both trees share is not opened', () => {
  let reads = 0;
  const shared = Object.defineProperty(node(1), 'keys', { get: () => [++reads] });
  expect([keyChange(node(2, shared), node(3, shared)), reads]).toEqual([{ added: [3], removed: [2] }, 0]);
});

test('heights may count a leaf as 0 or as 1, but not both in one program', async () => {
  const judge = await avlJudge();
  expect(judge.judgeTree(node(2, node(1, null, null, { height: 0 }), null, { height: 1 }))).toBeUndefined();
  expect(judge.judgeTree(node(1, null, null, { height: 1 }))).toMatchObject({
    property: 'Stored heights',
    offender: 1,
  });
});

test('a child must point to its parent', async () => {
  const tree = node(2, node(1, null, null, { parent: null }), null, { parent: null });
  expect((await avlJudge()).judgeTree(tree).property).toBe('Parent pointers');
});

test('a key that was inserted twice may be counted down', async () => {
  const judge = await avlJudge();
  const reasonOf = (verb) => judge.judgeKeys(node(1), { verb, key: 1 }, node(1))?.reason;
  expect(['insert', 'delete', 'delete'].map(reasonOf)).toEqual([undefined, undefined, '1 is still there']);
});
