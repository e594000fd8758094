import { expect, test, vi } from 'vitest';
import { SeededRandom } from '../core/seeded-random.ts';
import { LoadedTree } from '../engine/loaded-tree.ts';
import { emptyWork } from '../engine/work.ts';
import { TypeRegistry } from '../protocol/registry.ts';
import { Field, textAt } from '../scene/flat-tree.ts';
import { flatten } from '../scene/flatten.ts';
import { BUILT_IN } from '../wrappers/registry.ts';
import { seededCourse, seededQuestion } from './seeds.ts';

// The questions of practice take every type through every case of its algorithms.

const KEYED = (
  await Promise.all(
    BUILT_IN.types.map(async ({ id, load }) =>
      (await load()).settings?.some(({ name }) => name === 'book') ? id : [],
    ),
  )
).flat();

/** A copy may keep its texts in more room than they now need. */
function spelled({ text, textStart, fields, ...rest }) {
  const textsOf = (box) => Object.values(Field).map((field) => textAt({ text, textStart, fields }, box, field));
  return { ...rest, texts: Array.from(rest.parent, (_, box) => textsOf(box)) };
}

test.each(KEYED)(
  '%s: a flat tree that is patched from step to step is the one that a fresh walk gives',
  async (type) => {
    const { length } = (await seededCourse(BUILT_IN, type, {})).topics;
    for (let seed = 0; seed < 2 * length; seed++) {
      const random = new SeededRandom(seed);
      const { work } = (await seededQuestion(BUILT_IN, type, seed < length ? {} : { book: 'sedgewick' }, seed)).solution
        .tree;
      const display = { showEmpty: seed % 3 === 0 };
      let tree = await LoadedTree.load(BUILT_IN, { ...work, step: 0 }, display);
      const { count } = tree.step;
      for (let move = 1; move < count + 8; move++) {
        const step = move < count ? move : random.between(0, count);
        tree = await LoadedTree.load(
          BUILT_IN,
          move % 11 === 10 ? { ...work, operations: [] } : { ...work, step },
          display,
          tree,
        );
        // A fault is named beside its node, which the wrapper alone does not do.
        if (!tree.keepsRules) continue;
        const { nodes, tree: flat } = tree.flattened;
        const fresh = flatten(
          nodes.filter((_, box) => flat.parent[box] < 0),
          tree.wrapper,
          display,
        );
        expect(spelled(flat)).toEqual(spelled(fresh.tree));
        expect(nodes.every((node, box) => node === fresh.nodes[box])).toBe(true);
      }
    }
  },
);

test('a step asks the wrapper only about the nodes near what it changed', async () => {
  const avl = await BUILT_IN.get('avl').load();
  const label = vi.fn(avl.label);
  const registry = new TypeRegistry([{ id: 'avl', title: 'AVL', wrapper: async () => ({ ...avl, label }) }]);
  const work = { ...emptyWork('avl'), input: [...Array(2_000).keys()].join(' '), operations: ['insert 2000 2001'] };
  let tree = await LoadedTree.load(registry, { ...work, step: 0 });
  const asked = [];
  for (let step = 1; step < tree.step.count; step++) {
    label.mockClear();
    tree = await LoadedTree.load(registry, { ...work, step }, {}, tree);
    asked.push(label.mock.calls.length);
  }
  expect(tree.flattened.tree.nodeCount).toBe(2_002);
  expect(Math.max(...asked)).toBeGreaterThan(0);
  expect(Math.max(...asked)).toBeLessThan(50);
});
