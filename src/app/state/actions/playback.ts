import { typeStateOf } from '../model.ts';
import type { Page } from '../page.ts';
import { remembered } from '../transitions/history.ts';
import { problemDismissed } from '../transitions/messages.ts';
import { played } from '../transitions/showing.ts';
import { finishTyping } from './editing.ts';
import { settled, show } from './show.ts';

/** An operation with more steps than this opens at its end, since nobody would watch it through. */
const LONGEST_AUTOPLAY = 400;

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
          state.shown?.view.isEdit
            ? remembered(state, type, { ...typeStateOf(state, type), work: before })
            : problemDismissed(state),
      },
    );
    const count = view.step?.count ?? 0;
    if (count > LONGEST_AUTOPLAY) await show(page, { ...work, step: count - 1 });
    const { staysPaused, isPresenting } = page.get();
    page.apply(played, count > 1 && count <= LONGEST_AUTOPLAY && !staysPaused && !isPresenting);
    return true;
  });
}
