import { InputError } from '../core/errors.ts';
import { exportTree } from '../engine/export.ts';
import { exportFilmstrip, type StepChoice } from '../engine/filmstrip.ts';
import { LoadedTree } from '../engine/loaded-tree.ts';
import { verdictOf } from '../engine/verdict.ts';
import type { Work } from '../engine/work.ts';
import { TEXT_FORMATS } from '../formats/writers.ts';
import type { TypeRegistry } from '../protocol/registry.ts';
import { unfolded } from '../scene/scene.ts';
import type { Display } from '../scene/style.ts';
import { tell, writeOutput } from './files.ts';
import { offerText } from './usage.ts';

interface Drawing {
  readonly format: string;
  readonly steps?: StepChoice;
  readonly output?: string;
}

interface Answer {
  readonly answer: string;
  readonly from: string;
  readonly extension?: string;
}

/** What `draw` or `compare` does once its options and files are read, as plain data for another thread. */
export type Job = { readonly work: Work; readonly display: Display } & (Drawing | Answer);

const DIFFERENT = 3;

export async function doJob(registry: TypeRegistry, job: Job): Promise<void> {
  const tree = await LoadedTree.load(registry, job.work, job.display);
  const { notices, alternatives, operationNotices, results } = tree.notices;
  for (const notice of [...notices, ...alternatives.map(offerText), ...operationNotices, ...results]) tell(notice);
  await ('answer' in job ? compare(tree, job) : draw(tree, job));
}

async function draw(tree: LoadedTree, { format, steps, output }: Drawing): Promise<void> {
  const { registry, work, display } = tree;
  if (steps) return writeOutput(output, (await exportFilmstrip(registry, work, display, format, steps)).text);
  const isData = TEXT_FORMATS.some(({ id, isData }) => id === format && isData);
  if (isData && display.depth !== undefined)
    tell(`--depth shapes a drawing, so the ${format} output is the whole tree.`);
  const excerpt = isData || display.depth === undefined ? undefined : unfolded(tree.flattened.tree, display);
  await writeOutput(output, exportTree(tree, format, excerpt).text);
}

async function compare(tree: LoadedTree, { answer, from, extension }: Answer): Promise<void> {
  const { compareWith } = await import('../engine/judge.ts');
  const comparison = await compareWith(tree, answer, from, extension).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(`The answer cannot be read. ${error.message}`) : error;
  });
  await writeOutput(undefined, Object.values(verdictOf(comparison)).filter(Boolean).join('\n'));
  if (comparison.firstDifference) process.exitCode = DIFFERENT;
}
