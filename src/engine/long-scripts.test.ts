import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { LIMITS } from '../core/limits.ts';
import { SeededRandom } from '../core/seeded-random.ts';
import { BUILT_IN } from '../wrappers/registry.ts';
import { LoadedTree } from './loaded-tree.ts';
import { emptyWork } from './work.ts';

test.each(['bst', 'avl', 'red-black', 'splay', 'treap', 'heap', 'b-tree', 'b-plus-tree', 'trie'])(
  '%s: a long script gives the tree that its operations give one by one, with steps or without',
  async (type) => {
    const random = new SeededRandom(4);
    const run = (verb) =>
      Array.from(
        { length: LIMITS.replayKeys + 1 },
        () => `${verb} ${random.pick(['', '-', 'k'])}${random.between(0, 1_500)}`,
      );
    const operations = [...run('insert'), 'insert 7=70', ...run('delete'), ...run('insert')];
    const work = { ...emptyWork(type), settings: type === 'heap' ? { build: 'heapify' } : {} };
    const apart = await LoadedTree.load(BUILT_IN, { ...work, operations });
    const script = { ...work, operations: [operations.join('; ')] };
    const [plain, recorded] = [await LoadedTree.load(BUILT_IN, script), await LoadedTree.recorded(BUILT_IN, script)];
    expect(recorded.journals).toHaveLength(4);
    // A trie that is loaded at once numbers its nodes otherwise.
    const flatOf = ({ flattened: { tree } }) => (type === 'trie' ? { ...tree, id: undefined } : tree);
    for (const tree of [plain, recorded]) expect(isDeepStrictEqual(flatOf(tree), flatOf(apart))).toBe(true);
  },
);

test('100,000 sorted inserts make a chain, with no search down it for each', async () => {
  const script = Array.from({ length: 100_000 }, (_, at) => `insert ${at + 1}`).join('\n');
  for (const input of ['', '0']) {
    const { flattened } = await LoadedTree.load(BUILT_IN, { ...emptyWork('bst'), input, operations: [script] });
    expect(flattened.tree.depth.at(-1)).toBe(99_999 + input.length);
  }
});
