import type { Work } from '../../../engine/work.ts';
import { deskOf, type Shown } from '../model.ts';
import type { Page } from '../page.ts';
import { remembered } from '../transitions/history.ts';
import { problemDismissed } from '../transitions/messages.ts';
import { played } from '../transitions/showing.ts';
import { finishTyping } from './editing.ts';
import { show } from './show.ts';

/** At the speed 1. */
export const STEP_TIME = 750;
/** An operation with more steps than this opens at its end, since nobody would watch it through. */
const LONGEST_AUTOPLAY = 400;

/** The work with its steps closed. A last operation that changed nothing, such as a search, is forgotten. */
export function settled({ work, view }: Shown): Work {
  return { ...work, operations: view.changedTree ? work.operations : work.operations.slice(0, -1), step: null };
}

/** Runs the text of the Operation box and plays its steps. Resolves with true if it ran. */
export function operate(page: Page, text: string): Promise<unknown> {
  finishTyping(page);
  page.apply(played, false);
  return page.jobs.enqueue(async () => {
    const { shown } = page.get();
    if (!shown) return false;
    const before = settled(shown);
    const { type } = before;
    const { work, view } = await show(
      page,
      { ...before, operations: [...before.operations, text], step: 0 },
      {
        andThen: (state) =>
          state.shown?.view.changedTree
            ? remembered(state, type, { work: before, draft: deskOf(state, type).draft })
            : problemDismissed(state),
      },
    );
    const count = view.step?.count ?? 0;
    if (count > LONGEST_AUTOPLAY) await show(page, { ...work, step: count - 1 });
    page.apply(played, count > 1 && count <= LONGEST_AUTOPLAY);
    return true;
  });
}

function moveStep(page: Page, to: (index: number) => number | undefined): Promise<unknown> {
  return page.jobs.enqueue(async () => {
    const { shown } = page.get();
    const step = shown?.view.step && to(shown.view.step.index);
    if (shown && step !== undefined) await show(page, { ...shown.work, step: Math.max(0, step) });
  });
}

export function stepBy(page: Page, offset: number): void {
  page.apply(played, false);
  void moveStep(page, (index) => index + offset);
}

export function seek(page: Page, step: number): Promise<unknown> {
  page.latest.step = step;
  page.apply(played, false);
  return moveStep(page, () => (step === page.latest.step ? step : undefined));
}

export async function togglePlay(page: Page): Promise<void> {
  const { playing, shown } = page.get();
  const step = shown?.view.step;
  if (!step) return;
  if (!playing && step.index === step.count - 1) await seek(page, 0);
  page.apply(played, !playing);
}

export function closeSteps(page: Page): Promise<unknown> {
  page.apply(played, false);
  return page.jobs.enqueue(async () => {
    const { shown } = page.get();
    if (shown?.view.step) await show(page, settled(shown));
  });
}

/** While the page is playing, each step shown sets a timer for the next. */
export function keepPlaying(page: Page): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  page.subscribe((state, before) => {
    if (state.playing === before.playing && state.shown === before.shown && state.speed === before.speed) return;
    clearTimeout(timer);
    const step = state.shown?.view.step;
    if (!state.playing) return;
    if (!step || step.index === step.count - 1) return page.apply(played, false);
    const advance = (): unknown => moveStep(page, (index) => (page.get().playing ? index + 1 : undefined));
    timer = setTimeout(advance, (step.index === 0 ? STEP_TIME / 2 : STEP_TIME) / state.speed);
  });
}
