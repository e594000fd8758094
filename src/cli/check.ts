import type { Gap } from '../core/gaps.ts';
import { SERIES } from '../formats/series.ts';
import type { TypeRegistry } from '../protocol/registry.ts';
import { withinHeap } from './heap.ts';
import { displayOf, TREE_OPTIONS, workOf } from './loading.ts';
import type { Plugin } from './plugins.ts';
import { tell } from './terminal.ts';
import { readArguments } from './usage.ts';

export async function run(args: string[], registry: TypeRegistry, plugins: readonly Plugin[]): Promise<void> {
  const { values, positionals } = readArguments(args, TREE_OPTIONS, 1);
  // Every type can be checked tree by tree, though only Any tree draws a series.
  const isSeries = values.from === SERIES.id;
  const gaps: Gap[] = [];
  const work = await workOf(registry, isSeries ? { ...values, from: undefined } : values, positionals[0], tell, gaps);
  const settings = isSeries ? { ...work.settings, from: SERIES.id } : work.settings;
  await withinHeap(registry, { work: { ...work, settings }, display: displayOf(values), check: { gaps } }, plugins);
}
