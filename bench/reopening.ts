import { LoadedTree } from '../src/engine/loaded-tree.ts';
import { emptyWork } from '../src/engine/work.ts';
import { BUILT_IN } from '../src/wrappers/registry.ts';
import { median } from './figures.ts';

/** Milliseconds to build an AVL tree's work again, with so many uses of the Operation box. */
export async function timeReopening(count: number): Promise<number> {
  const work = { ...emptyWork('avl'), operations: Array.from({ length: count }, (_, key) => `insert ${key}`) };
  const times: number[] = [];
  for (let run = 0; run < 7; run++) {
    const start = performance.now();
    await LoadedTree.load(BUILT_IN, work);
    times.push(performance.now() - start);
  }
  return median(times);
}
