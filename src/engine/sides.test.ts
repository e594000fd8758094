import { expect, test } from 'vitest';
import { wrongSidesIn } from '../scene/scene.testkit.ts';
import { layOutWhole } from '../scene/scene.ts';
import { BUILT_IN } from '../wrappers/registry.ts';
import { LoadedTree } from './loaded-tree.ts';
import { emptyWork } from './work.ts';

const GIVEN = ['10B(5B,*)', '10(5(1,*),*)', '1(*,2(*,3))', '5(9,*)', '5(*,1)', '8=123456789(9=1,2=3(7=0,*))'];

test.each(BUILT_IN.ids)('%s draws each child on its own side, with badges, values and faults', async (type) => {
  const { samples = [], operations = [] } = await BUILT_IN.get(type).load();
  const isOfKeys = operations.some(({ name }) => name === 'replay');
  for (const { input, settings = {} } of [
    ...samples.slice(0, 2),
    ...(isOfKeys ? GIVEN : []).map((input) => ({ input })),
  ]) {
    const { flattened } = await LoadedTree.load(BUILT_IN, { ...emptyWork(type), input, settings });
    const scene = layOutWhole(flattened.tree, { layout: 'tidy', orientation: 'top-down' });
    // The rows of a card stand one below the other.
    if (!scene.style.cards) expect(wrongSidesIn(scene), input).toEqual([]);
  }
});
