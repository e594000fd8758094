import { InputError } from '../core/errors.ts';
import { EXIT_STATUS } from '../core/verdict.ts';
import { contextOf } from '../engine/context.ts';
import { drive } from '../engine/drive.ts';
import { LoadedTree } from '../engine/loaded-tree.ts';
import type { TypeRegistry } from '../protocol/registry.ts';
import { drawingOf } from './draw.ts';
import { draw } from './jobs.ts';
import { type Values, verdictText, workOf } from './run.ts';
import { contained } from './run-contained.ts';
import { tell } from './terminal.ts';

/** Tests a solution against a right one, and draws its run on the smallest input on which they disagree. */
export async function testAgainst(
  registry: TypeRegistry,
  values: Values,
  path: string | undefined,
  rightPath: string,
): Promise<void> {
  const { display, ...drawing } = drawingOf(values, path);
  const works = [
    await workOf(registry, values, path),
    await workOf(registry, { ...values, text: undefined }, rightPath),
  ];
  const type = await registry.get(works[0].type).load();
  const [tested, right] = works.map((work) => ({ text: work.input, context: contextOf(type, work) }));
  await contained(async (run) => {
    const comparison = await contained(async (other) =>
      type.against?.({ ...tested, run }, { ...right, run: other }, Number(values.seed ?? 1)),
    );
    if (!comparison) throw new InputError('This tree type has no code to compare');
    const { verdict, settings } = comparison;
    tell(verdictText(verdict));
    process.exitCode = EXIT_STATUS[verdict.answer];
    if (!settings) return;
    const work = { ...works[0], settings: { ...works[0].settings, ...settings } };
    const execution = await drive(registry, work, 'run', run);
    await draw(await LoadedTree.load(registry, { ...work, execution }, display), drawing);
  });
}
