import { InputError } from '../core/errors.ts';
import { compareWith } from '../engine/judge.ts';
import { LoadedTree } from '../engine/loaded-tree.ts';
import { verdictOf } from '../engine/verdict.ts';
import { endingOf, OWN_NOTATION } from '../engine/work.ts';
import { GENERAL_TYPE } from '../wrappers/registry.ts';
import { readInput, writeOutput } from './files.ts';
import { displayOf, formatsReadBy, TREE_OPTIONS, tellNotices, workOf } from './loading.ts';
import { oneOf, readArguments, UsageError } from './usage.ts';

const OPTIONS = { ...TREE_OPTIONS, 'answer-from': { type: 'string', default: 'auto' } } as const;
const DIFFERENT = 3;

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, OPTIONS, 2);
  if (positionals.length !== (values.text === undefined ? 2 : 1)) {
    throw new UsageError('compare takes two files, EXPECTED and ANSWER; or --text, and ANSWER');
  }
  const [answer, expected] = positionals.toReversed();
  if (answer === '-' && expected === '-') throw new UsageError('Only one of the two trees can be on standard input');
  const from = oneOf('answer-from', values['answer-from'], [...(await formatsReadBy(GENERAL_TYPE)), OWN_NOTATION]);
  const tree = await LoadedTree.load(await workOf(values, expected), displayOf(values));
  tellNotices(tree);
  const comparison = await compareWith(tree, await readInput(answer, undefined), from, endingOf(answer)).catch(
    (error: unknown) => {
      throw error instanceof InputError ? new InputError(`The answer cannot be read. ${error.message}`) : error;
    },
  );
  await writeOutput(undefined, Object.values(verdictOf(comparison)).filter(Boolean).join('\n'));
  if (comparison.firstDifference) process.exitCode = DIFFERENT;
}
