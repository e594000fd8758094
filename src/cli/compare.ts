import type { Gap } from '../core/gaps.ts';
import { extensionOf, OWN_NOTATION } from '../engine/work.ts';
import type { TypeRegistry } from '../protocol/registry.ts';
import { readInput } from './files.ts';
import { withinHeap } from './heap.ts';
import { displayOf, formatsReadBy, TREE_OPTIONS, workOf } from './loading.ts';
import type { Plugin } from './plugins.ts';
import { tell } from './terminal.ts';
import { oneOf, readArguments, UsageError } from './usage.ts';

const OPTIONS = { ...TREE_OPTIONS, 'answer-from': { type: 'string', default: 'auto' } } as const;

export async function run(args: string[], registry: TypeRegistry, plugins: readonly Plugin[]): Promise<void> {
  const { values, positionals } = readArguments(args, OPTIONS, 2);
  if (positionals.length !== (values.text === undefined ? 2 : 1)) {
    throw new UsageError('compare takes two files, EXPECTED and ANSWER; or --text, and ANSWER');
  }
  const [answer, expected] = positionals.toReversed();
  if (answer === '-' && expected === '-') throw new UsageError('Only one of the two trees can be on standard input');
  const from = oneOf('answer-from', values['answer-from'], [
    ...(await formatsReadBy(registry, registry.general)),
    OWN_NOTATION,
  ]);
  const files: Record<'mine' | 'theirs', Gap[]> = { mine: [], theirs: [] };
  const [work, display] = [await workOf(registry, values, expected, tell, files.mine), displayOf(values)];
  await withinHeap(
    registry,
    {
      work,
      display,
      answer: await readInput(answer, undefined, files.theirs),
      files,
      from,
      extension: extensionOf(answer),
    },
    plugins,
  );
}
