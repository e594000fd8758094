import type { Subject } from '../../../engine/drawing-engine.ts';
import type { Engine } from '../../../engine/engine.ts';
import type { Shown } from '../../../view/viewing.ts';
import { boxesOf, isOutdated, typeStateOf } from '../model.ts';
import type { Page } from '../page.ts';
import { caretFound } from '../transitions/pointing.ts';
import { notDrawn } from '../transitions/typing.ts';
import { drawDraft, finishTyping } from './editing.ts';
import { change } from './show.ts';

export type Asking<Answer> = (engine: Pick<Engine, keyof Engine>, subject: Subject) => Promise<Answer>;

/** The tree on the canvas, unless the boxes hold other work. */
function currentTree(page: Page): Shown | undefined {
  return isOutdated(page.get()) ? undefined : page.get().shown;
}

/** Runs a job that the user asked for on the tree of what the boxes hold. If that cannot be drawn, its error is the answer. */
export function onTyped<Result>(
  page: Page,
  job: (shown: Shown) => Promise<Result>,
  onError?: (error: unknown) => void,
): Promise<Result | undefined> {
  finishTyping(page);
  return page.jobs.enqueue(async () => {
    const tried = boxesOf(page.get());
    const problem = isOutdated(page.get()) && (await drawDraft(page, tried.type));
    if (problem) page.apply(notDrawn, tried, problem, true);
    const shown = currentTree(page);
    return shown && job(shown);
  }, onError);
}

/** For use inside a job. There is no answer if the user has typed on meanwhile. */
export async function answerAbout<Answer>(
  page: Page,
  { work, display }: Shown,
  question: Asking<Answer>,
): Promise<Answer | undefined> {
  const answer = await page.jobs.ask((engine) => question(engine, { work, display }));
  return currentTree(page) && answer;
}

/** Asks what the user did not, and so neither draws their text nor reports its fault. */
export function askQuietly<Answer>(page: Page, question: Asking<Answer>): Promise<Answer | undefined> {
  return page.jobs.enqueue(async () => {
    const shown = currentTree(page);
    return shown && answerAbout(page, shown, question);
  });
}

export async function pointAtCaret(page: Page, caret: number): Promise<void> {
  page.latestCaret = caret;
  const found = await askQuietly(page, async (engine, subject) =>
    caret === page.latestCaret ? engine.boxAtCaret(subject, caret) : undefined,
  );
  if (found && found.box >= 0) page.apply(caretFound, found.box, found.range);
}

/** Makes the operations that typing displaced again, on the new input. */
export function runDisplaced(page: Page): Promise<unknown> {
  return onTyped(page, async ({ work }) => {
    const operations = typeStateOf(page.get()).displaced;
    if (operations) await change(page, { ...work, operations, step: null });
  });
}
