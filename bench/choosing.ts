import { build, type Rolldown } from 'vite';
import { LoadedTree } from '../src/engine/loaded-tree.ts';
import { emptyWork } from '../src/engine/work.ts';
import type { FlatTree } from '../src/scene/flat-tree.ts';
import { BUILT_IN } from '../src/wrappers/registry.ts';
import type { Input } from './inputs.ts';
import { medianOf } from './measure.ts';

type WithChoosing = { choosing: typeof import('./choosing-page.ts') };

async function flatTreeOf(type: string, input: string): Promise<FlatTree> {
  return (await LoadedTree.load(BUILT_IN, { ...emptyWork(type), input })).flattened.tree;
}

/** Milliseconds to choose what fits, the first time in a new browser. */
export async function measureChoosing({ type, text }: Input, count: number): Promise<number> {
  const lib = { entry: 'bench/choosing-page.ts', name: 'choosing', formats: ['iife' as const] };
  const built = await build({ configFile: false, logLevel: 'warn', publicDir: false, build: { write: false, lib } });
  const [{ code }] = (built as Rolldown.RolldownOutput[])[0].output;
  const { samples = [] } = await BUILT_IN.get(type).load();
  const trees = [await flatTreeOf(type, samples[0].input), await flatTreeOf(type, text(count))];
  return medianOf(
    'about:blank',
    async (page) => {
      await page.addScriptTag({ content: code });
      return page.evaluate(
        ([sample, tree]) => (window as unknown as WithChoosing).choosing.timeChoosing(sample, tree),
        trees,
      );
    },
    5,
  );
}
