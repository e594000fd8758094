import { expect, test } from 'vitest';
import { TypeRegistry } from '../protocol/registry.ts';
import { labelAt } from '../scene/flat-tree.ts';
import { anyWrapper, avlWrapper, bPlusTreeWrapper, heapWrapper } from '../wrappers.ts';
import { LoadedTree } from './loaded-tree.ts';
import { readTree } from './read-tree.ts';
import { fromReleased } from './released.ts';
import { renderSvg } from './render-svg.ts';
import { emptyWork } from './work.ts';

const context = { settings: {}, variables: new Map() };

test('a built-in type still has places, a strip and one alternative, and reads a list at once', async () => {
  const heap = heapWrapper.read('3 1 2', context);
  const [root] = heap.roots();
  expect([heapWrapper.hasPlaces, anyWrapper.hasPlaces]).toEqual([true, undefined]);
  expect(heap.places.rangeOf(root)).toEqual({ start: 2, end: 3 });
  expect([heap.places.at(2).isIn(root), heap.places.at(0).isIn(root)]).toEqual([true, false]);
  expect(heap.strip().cell(0)).toEqual({ text: '1', name: '0', node: root });
  expect((await anyWrapper.read('[1,2,3,null,4,5,6,null,null,7]', context)).alternative.value).toBe('heap-array');
  expect((await anyWrapper.read('a = 1', { ...context, ending: 'toml' })).format).toBe('TOML');
});

test('a built-in type still names breaches and a stand-in, and tells a recorder what it meets', async () => {
  const wide = await avlWrapper.read('4(1,2,3)', context);
  expect([wide.breaches()[0].message, wide.standIn.label(wide.roots()[0])]).toEqual([
    expect.stringMatching(/3 children/),
    '4',
  ]);
  const met = [];
  const recorder = { write: Reflect.set, step() {}, meet: (name) => met.push(name) };
  expect(avlWrapper.read('1 2', context).operate('insert', '3', recorder)).not.toBeInstanceOf(Promise);
  expect(met).toHaveLength(1);
});

test('the picture "chained" is drawn as links are, also for a wrapper that is an instance of a class', async () => {
  const root = await readTree(bPlusTreeWrapper, '1 2 3 4 5 6 7');
  class Chained {
    children = bPlusTreeWrapper.children;
    cells = bPlusTreeWrapper.cells;
    label(node) {
      return bPlusTreeWrapper.label(node);
    }
    picture() {
      return 'chained';
    }
  }
  expect(renderSvg(root, new Chained())).toBe(renderSvg(root, bPlusTreeWrapper));
  expect(renderSvg(root, { ...bPlusTreeWrapper, links: undefined })).not.toBe(renderSvg(root, bPlusTreeWrapper));
});

test('the engine takes a type that was written with the released members', async () => {
  const offer = { title: 'Otherwise', setting: 'from', value: 'x' };
  const range = { start: 0, end: 1 };
  const old = {
    children: () => [],
    label: String,
    read: (text, { ending }) => ({
      roots: () => [text + ending],
      alternative: offer,
      strip: () => ({ title: 'Cells', length: 1, cell: () => ({ text: 'c', node: text + ending }) }),
      places: { rangeOf: () => range, at: () => ({ range, isIn: () => true }) },
      breaches: () => [{ node: text + ending, message: 'Broken', grade: 'upkeep', fault: '!' }],
    }),
  };
  const registry = new TypeRegistry([{ id: 'old', title: 'Old', load: async () => fromReleased(old) }]);
  const tree = await LoadedTree.load(registry, { ...emptyWork('old'), input: 'a', extension: 'b' });
  expect(await tree.view()).toMatchObject({
    notices: ['Broken'],
    alternatives: [offer],
    tables: [{ title: 'Cells', rows: [{ cells: [{ text: 'c', box: 0 }] }] }],
  });
  expect([tree.click(0).title, tree.click(0).range, tree.atCaret(1).box]).toEqual(['ab', range, 0]);
});

test('a type that is made from a built-in one keeps its own labels, also in a long text', async () => {
  const type = fromReleased({ ...anyWrapper, label: (node) => node.label.toUpperCase() });
  const registry = new TypeRegistry([{ id: 'loud', title: 'Loud', load: async () => type }]);
  const { flattened } = await LoadedTree.load(registry, {
    ...emptyWork('loud'),
    input: `(${'a,'.repeat(120_000)}a)oak;`,
  });
  expect(labelAt(flattened.tree, 0)).toBe('OAK');
});
