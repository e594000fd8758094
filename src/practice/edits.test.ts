import { expect, test } from 'vitest';
import { SeededRandom } from '../core/seeded-random.ts';
import { LoadedTree } from '../engine/loaded-tree.ts';
import { emptyWork } from '../engine/work.ts';
import { writeCalls } from '../formats/brackets/write.ts';
import { BUILT_IN } from '../wrappers/registry.ts';
import { added, addedAbove, destinations, freeSlots, moved, movesAt, relabelled } from './edits.ts';
import { sketchOfWork, workOfSketch } from './given.ts';
import { sketchTreeOf } from './pictures.ts';
import { idsFrom, isForest, plainOf, TOP } from './sketch.ts';

const workOf = (type, input, settings = {}) => ({ ...emptyWork(type), input, settings });
const textOf = (sketch) => writeCalls(plainOf(sketch).roots);
const idOf = (sketch, label) => idsFrom(sketch, TOP).find((id) => sketch[id].label === label);

test.each([
  ['bst', '4(2(1,3),6)', '4', 'Rotate right', '2(1,4(3,6))'],
  ['bst', '1(*,2(*,3))', '2', 'Rotate left', '1(*,3(2,*))'],
  ['bst', '4(2(1,*),6)', '2', 'Remove', '4(1,6)'],
  ['bst', '4(2,6)', '2', 'Remove', '4(*,6)'],
  ['bst', '5(2(1,3),6)', '2', 'Remove', '5(*,6), 1, 3'],
  ['heap', '1(2(4,5),3)', '2', 'Swap with parent', '2(1(4,5),3)'],
  ['b-tree', '1 | 2 | 3', '1 | 2 | 3', 'Split at 2', '2(1,3)'],
  ['b-tree', '2 | 4 | 6(1,3,5,7)', '2 | 4 | 6', 'Split at 4', '4(2(1,3),6(5,7))'],
  ['b-tree', '2(1,3 | 4 | 5)', '3 | 4 | 5', 'Split at 4', '2 | 4(1,3,5)'],
  ['b-tree', '4(2(1,3),6(5,7))', '6', 'Join left', '2 | 4 | 6(1,3,5,7)'],
  ['b-plus-tree', '1 | 2 | 3', '1 | 2 | 3', 'Split at 3', '3(1 | 2,3)'],
  ['b-plus-tree', '2 | 3(1,2,3)', '1', 'Join right', '3(1 | 2,3)'],
])('%s %s: at %s, %s', async (type, input, label, title, wanted) => {
  const { sketch, kit } = await sketchOfWork(BUILT_IN, workOf(type, input));
  const move = movesAt(sketch, kit, idOf(sketch, label)).find((each) => each.title === title);
  expect(textOf(move.make().sketch)).toBe(wanted);
  expect(textOf(sketch)).toBe(input);
});

test('a subtree moves along its own row, but never into itself', async () => {
  const { sketch, kit } = await sketchOfWork(BUILT_IN, workOf('any', 'r\n  a\n    x\n  b\n  c'));
  const [r, a, x] = ['r', 'a', 'x'].map((label) => idOf(sketch, label));
  expect(textOf(moved(sketch, kit, a, { parent: r, at: 2 }).sketch)).toBe('r(b,a(x),c)');
  expect(destinations(sketch, kit, a, x)).toEqual([]);
});

test('spaces and commas part the keys of a row', async () => {
  const { sketch, kit } = await sketchOfWork(BUILT_IN, workOf('b-tree', '1'));
  expect(['1 2,3', ' 1|2 | 3 '].map((label) => textOf(relabelled(sketch, kit, 1, label).sketch))).toEqual([
    '1 | 2 | 3',
    '1 | 2 | 3',
  ]);
});

test.each([
  ['30 | 40', '30 | 40 50', '30 | 40 | 50'],
  ['30 | 40', '20, 30 | 40 ×2 45 = x', '20 | 30 | 40 ×2 | 45=x'],
  ['"New York" Oslo', 'New York | Oslo Rome', 'New York | Oslo | Rome'],
])('in %s, the label %j is the row %s', async (input, typed, label) => {
  const { sketch, kit } = await sketchOfWork(BUILT_IN, workOf('b-tree', input));
  expect(relabelled(sketch, kit, 1, typed).sketch[1].label).toBe(label);
});

test.each([
  ['the labels of edges', 'digraph { a -> b [label="yes"]; a -> c [label="no, \\"never\\""]; c -> d }', 'edgeLabel'],
  ['colours', 'digraph { a -> b; a -> c; b [style=filled, fillcolor=red] }', 'color'],
  [
    'other fields',
    '{"name":"a","age":"70","children":[{"name":"b","age":"41"},{"name":"c","town":"Oslo"}]}',
    'details',
  ],
])('an edit by hand keeps %s', async (_, input, part) => {
  const partsOf = async (work) => (await LoadedTree.load(BUILT_IN, work)).flattened.nodes.map((node) => node[part]);
  const base = workOf('any', input);
  const { sketch, kit } = await sketchOfWork(BUILT_IN, base);
  const work = await workOfSketch(BUILT_IN, base, relabelled(sketch, kit, idOf(sketch, 'b'), 'new').sketch);
  expect(work.input).toContain('new');
  expect((await partsOf(base)).some(Boolean)).toBe(true);
  expect(await partsOf(work)).toEqual(await partsOf(base));
});

test('an edit by hand keeps the labels of edges and other fields together', async () => {
  const base = workOf('any', 'digraph { a -> b [label=yes]; b ["born in"="1,2"] }');
  const { sketch, kit } = await sketchOfWork(BUILT_IN, base);
  const work = await workOfSketch(BUILT_IN, base, relabelled(sketch, kit, 2, 'new').sketch);
  expect((await LoadedTree.load(BUILT_IN, work)).flattened.nodes[1]).toMatchObject({
    label: 'new',
    edgeLabel: 'yes',
    details: expect.arrayContaining([['born in', '1,2']]),
  });
});

const DRAWN = (await Promise.all(BUILT_IN.types.map(async ({ id, load }) => [id, await load()]))).filter(
  ([, { rules }]) => rules,
);

test.each(DRAWN)('%s: any edits leave a forest, whose text is read back with every node', async (type, { samples }) => {
  for (let seed = 0; seed < 12; seed++) {
    const random = new SeededRandom(seed);
    const base = workOf(type, seed % 3 ? samples[seed % 2].input : '');
    let { sketch, kit } = await sketchOfWork(BUILT_IN, base);
    for (let turn = 0; turn < 10; turn++) {
      const ids = idsFrom(sketch, TOP).slice(1);
      const [id, label] = [random.pick(ids), String(100 + turn)];
      const edits = [
        ...freeSlots(sketch, kit, id ?? TOP).map((slot) => () => added(sketch, kit, slot, label)),
        ...(id ? movesAt(sketch, kit, id).map(({ make }) => make) : []),
        ...(id ? [() => addedAbove(sketch, kit, id, label)] : []),
        ...(id
          ? destinations(sketch, kit, id, random.pick(ids)).map((slot) => () => moved(sketch, kit, id, slot))
          : []),
      ];
      ({ sketch } = random.pick(edits)());
      expect(isForest(sketch)).toBe(true);
      const count = idsFrom(sketch, TOP).length - 1;
      expect(sketchTreeOf(sketch, kit, freeSlots(sketch, kit, TOP)).tree.nodeCount).toBe(count);
      const work = await workOfSketch(BUILT_IN, base, sketch);
      const { nodeCount } = (await LoadedTree.load(BUILT_IN, work)).flattened.tree;
      // A trie always has one root, which has no letter.
      expect(Math.abs(nodeCount - count), JSON.stringify(work)).toBeLessThanOrEqual(type === 'trie' ? 1 : 0);
    }
  }
});
