import { expect, test } from 'vitest';
import { chain } from '../../formats/shared/trees.testkit.ts';
import { anyWrapper } from './any.ts';

const read = (text: string, settings = {}) => anyWrapper.read(text, { settings, variables: new Map() });

test('each sample is detected in its format, with no notice', async () => {
  const readings = await Promise.all((anyWrapper.samples ?? []).map(({ input }) => read(input)));
  const formats = [
    'Level-order array',
    'JSON',
    'Outline',
    'Parent table',
    'Brackets',
    'JavaScript',
    'Level-order array',
    'Traversals',
  ];
  expect(readings.map(({ format }) => format)).toEqual(formats);
  expect(readings.flatMap(({ notices }) => notices)).toEqual([]);
});

test('the other reading is one setting away', async () => {
  const text = '[1,2,3,null,4,5,6,null,null,7]';
  expect((await read(text)).alternatives[0]).toEqual({
    title: 'Read as Heap array instead',
    setting: 'from',
    value: 'heap-array',
  });
  expect((await read(text, { from: 'heap-array' })).format).toBe('Heap array');
});

test('a click shows the value, the details and the node’s place in the tree', async () => {
  const [root] = (
    await read('{"name":"r","children":[{"name":"a","value":1,"size":5,"children":[null,"b"]}]}')
  ).roots();
  const path = [root, ...root.children.filter((child) => child !== null)];
  expect(anyWrapper.onClick?.(path[1], { path, settings: {}, variables: new Map() })).toEqual({
    title: 'a',
    rows: Object.entries({ Value: '1', size: '5', Depth: '1', Children: '1', 'Subtree size': '2', Path: 'r → a' }),
    lit: path,
  });
});

test('a long path is shown by its ends', () => {
  const path = [chain(1000)];
  for (const { children } of path) if (children[1]) path.push(children[1]);
  const report = anyWrapper.onClick?.(path[999], { path, settings: {}, variables: new Map() });
  expect(JSON.stringify(typeof report === 'object' && report.rows)).toContain('10 → (980 more) → 991');
});

test('text that a chosen format takes for a comment gets a notice', async () => {
  const { notices } = await anyWrapper.read('[3,9,20]', { settings: { from: 'newick' }, variables: new Map() });
  expect(notices).toEqual(['In this format, the text holds no nodes']);
});
