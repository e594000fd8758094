import { expect, test } from 'vitest';
import { BUILT_IN } from '../wrappers/registry.ts';
import { exportTree } from './export.ts';
import { LoadedTree } from './loaded-tree.ts';
import { emptyWork } from './work.ts';

const load = (type, input, more) => LoadedTree.load(BUILT_IN, { ...emptyWork(type), input, ...more });

test.each([
  ['treap', '50:12', ['insert (13, 2)'], '50=12 13=2'],
  ['treap', '50:12', ['insert(13, 2)', 'insert 7:30'], '50=12 13=2 7=30'],
  ['bst', '1,000 2,500', ['delete 2,500'], '"1,000"'],
])('the %s %j after %j is that of %j', async (type, input, operations, same) => {
  expect(exportTree(await load(type, input, { operations }), 'json')).toEqual(
    exportTree(await load(type, same), 'json'),
  );
});

test('the offer to part the keys at every comma leads to that reading', async () => {
  const [{ setting, value }] = (await load('bst', '1,200 2,500')).notices.alternatives;
  const parted = await load('bst', '1,200 2,500', { settings: { [setting]: value }, operations: ['inorder'] });
  expect(parted.outcome.result).toBe('In-order: 1 2 200 500');
});
