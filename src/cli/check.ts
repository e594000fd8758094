import { detectSeries } from '../formats/series.ts';
import type { TypeRegistry } from '../protocol/registry.ts';
import { withinHeap } from './heap.ts';
import { displayOf, TREE_OPTIONS, workOf } from './loading.ts';
import type { Plugin } from './plugins.ts';
import { readArguments } from './usage.ts';

export async function run(args: string[], registry: TypeRegistry, plugins: readonly Plugin[]): Promise<void> {
  const { values, positionals } = readArguments(args, TREE_OPTIONS, 1);
  const work = await workOf(registry, values, positionals[0]);
  const isPlain = !values.ops && !values.from && !registry.get(work.type).hasLanguage;
  const series = isPlain ? await detectSeries(work.input, work.extension) : undefined;
  const trees = series?.flatMap(({ caption, text, roots }, at) =>
    roots.length > 0 ? { title: caption || `Tree ${at + 1}`, text } : [],
  );
  await withinHeap(registry, { work, display: displayOf(values), checks: trees ?? 'one' }, plugins);
}
