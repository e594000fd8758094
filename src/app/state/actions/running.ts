import type { Progress } from '../../../engine/worker/protocol.ts';
import { played } from '../../../view/viewing.ts';
import { runSandboxed } from '../../sandbox/run-sandboxed.ts';
import { isOutdated, problemOf } from '../model.ts';
import type { Page } from '../page.ts';
import { failed, problemDismissed } from '../transitions/messages.ts';
import { drawTyped } from './editing.ts';
import { show, workOf } from './show.ts';

/**
 * Runs the input as a program, and shows the last step of what it did. This is the page's only way to run code, and
 * only the button and its key call it. The run is no job, so the page stays free meanwhile.
 */
export async function runCode(
  page: Page,
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<void> {
  const { type } = page.get();
  page.apply(played, false);
  page.apply(problemDismissed);
  if (!(await drawTyped(page))) return;
  const work = workOf(page, type);
  const { input, settings } = work;
  const report = (error: unknown): void => page.apply(failed, problemOf(error, input, settings), work);
  const program = await page.jobs.enqueue(() => page.jobs.ask((engine) => engine.program(work)), report);
  if (!program) return;
  const result = await runSandboxed(program, signal, onProgress).catch(
    (error) => void (signal.aborted || report(error)),
  );
  await page.jobs.enqueue(async () => {
    const present = workOf(page, type);
    // The user may have gone on to other code, of which this run says nothing.
    if (!result || page.get().type !== type || isOutdated(page.get()) || present.input !== input) return;
    const execution = { ...result, input };
    await show(page, { ...present, execution, operations: [], step: Infinity }, { fresh: true });
  }, report);
}
