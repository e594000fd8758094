import { expect, test } from 'vitest';
import { TypeRegistry } from '../protocol/registry.ts';
import { BUILT_IN } from '../wrappers/registry.ts';
import { exportTree } from './export.ts';
import { LoadedTree } from './loaded-tree.ts';
import { recordedType } from './recorded-type.ts';
import { recordingOf } from './recording.ts';
import { emptyWork } from './work.ts';

const seen = async (tree) => {
  const { tables } = await tree.view();
  const { title, text, rows, marks } = tree.click(0);
  const cells = tables.map((table) => table.rows.map((row) => row.cells.map(({ text, box }) => [text, box])));
  return [exportTree(tree, 'svg').text, tree.step?.sentence, tree.step?.code, cells, title, text, rows, marks];
};

test.each([
  ['red-black', '1 2 3', 'insert 4; insert 5'],
  ['heap', '5 3 8', 'insert 1'],
  ['b-plus-tree', '1 2 3 4 5', 'insert 6'],
  ['any', '{"a": [1, 2], "b": {"c": null}}', ''],
])('a recording of %s shows what the tree itself does at each step', async (type, input, ops) => {
  const work = { ...emptyWork(type), input, operations: ops ? [ops] : [] };
  const recording = JSON.parse(JSON.stringify(await recordingOf(await LoadedTree.load(BUILT_IN, work))));
  const registry = new TypeRegistry([{ id: 'r', title: 'R', wrapper: async () => recordedType(recording) }]);
  expect(recording.steps.length > 1).toBe(ops !== '');
  for (const step of recording.steps.keys()) {
    const played = await LoadedTree.load(registry, { ...emptyWork('r'), step });
    expect(await seen(played)).toEqual(await seen(await LoadedTree.load(BUILT_IN, { ...work, step })));
  }
});
