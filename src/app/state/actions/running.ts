import type { Errand, Turn } from '../../../engine/drive.ts';
import type { Progress } from '../../../engine/worker/protocol.ts';
import { played } from '../../../view/viewing.ts';
import { openSandbox } from '../../sandbox/run-sandboxed.ts';
import type { Question } from '../jobs.ts';
import { isOutdated, problemOf } from '../model.ts';
import type { Page } from '../page.ts';
import { failed, problemDismissed } from '../transitions/messages.ts';
import { drawTyped } from './editing.ts';
import { show, workOf } from './show.ts';

/**
 * Does an errand with the input as a program, and shows the last step of what it did. This is the page's only way to run
 * code, and only a press calls it. The run is no job, so the page stays free meanwhile. Resolves with true once it is shown.
 */
export async function runCode(
  page: Page,
  errand: Errand,
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<unknown> {
  const { type } = page.get();
  page.apply(played, false);
  page.apply(problemDismissed);
  if (!(await drawTyped(page))) return;
  const work = workOf(page, type);
  const { input, settings } = work;
  const report = (error: unknown): void => page.apply(failed, problemOf(error, input, settings), work);
  const ask = (question: Question<Turn | undefined>): Promise<Turn | undefined> =>
    page.jobs.enqueue(() => page.jobs.ask(question), report);
  const sandbox = openSandbox(errand === 'test' ? 'Testing your code' : 'Running your code', signal, onProgress);
  let turn = await ask((engine) => engine.begin(work, errand));
  try {
    while (turn && 'program' in turn) {
      const ran = await sandbox.run(turn.program);
      // A plain run that is stopped still has its steps so far. Any other errand has nothing to show.
      if (signal.aborted && errand !== 'run') return;
      turn = await ask((engine) => engine.resume(ran));
    }
  } catch (error) {
    return void (signal.aborted || report(error));
  } finally {
    sandbox.close();
  }
  if (!turn) return;
  const { execution } = turn;
  return page.jobs.enqueue(async () => {
    const present = workOf(page, type);
    // The user may have gone on to other code, of which this run says nothing.
    if (page.get().type !== type || isOutdated(page.get()) || present.input !== input) return;
    await show(page, { ...present, execution, operations: [], step: Infinity }, { fresh: true });
    return true;
  }, report);
}
