import { LoadedTree } from '../src/engine/loaded-tree.ts';
import { emptyWork, type Work } from '../src/engine/work.ts';
import { BUILT_IN } from '../src/wrappers/registry.ts';
import { median } from './figures.ts';

/** Milliseconds to build an AVL tree's work again, with so many uses of the Operation box. */
export function timeReopening(count: number): Promise<number> {
  return timeLoading({ ...emptyWork('avl'), operations: Array.from({ length: count }, (_, key) => `insert ${key}`) });
}

/** Milliseconds to build a tree from keys: as the input, and as a script with one insert for each. */
export async function timeInserts(
  type: string,
  keys: readonly number[],
): Promise<{ asInput: number; asScript: number }> {
  return {
    asInput: await timeLoading({ ...emptyWork(type), input: keys.join(' ') }),
    asScript: await timeLoading({ ...emptyWork(type), operations: [keys.map((key) => `insert ${key}`).join('; ')] }),
  };
}

async function timeLoading(work: Work): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < 7; run++) {
    const start = performance.now();
    await LoadedTree.load(BUILT_IN, work);
    times.push(performance.now() - start);
  }
  return median(times);
}
