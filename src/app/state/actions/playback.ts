import { InputError } from '../../../core/errors.ts';
import { played, type Shown, settled } from '../../../view/viewing.ts';
import { boxesOf, isOutdated, type PageState, problemOf, typeStateOf } from '../model.ts';
import type { Page } from '../page.ts';
import { remembered } from '../transitions/history.ts';
import { failed, problemDismissed } from '../transitions/messages.ts';
import { drawn } from '../transitions/typing.ts';
import { drawDraft, finishTyping, typedWork } from './editing.ts';
import { show } from './show.ts';

/** An operation with more steps than this opens at its end, since nobody would watch it through. */
const LONGEST_AUTOPLAY = 400;

/** Runs the text of the Operation box on what the other boxes hold, and plays its steps. Resolves with true if it ran. */
export function operate(page: Page, text: string): Promise<unknown> {
  finishTyping(page);
  page.apply(played, false);
  return page.jobs.enqueue(async () => {
    const { type } = page.get();
    if (isOutdated(page.get())) await drawDraft(page, type);
    const { shown } = page.get();
    if (shown?.work.type !== type) return false;
    const operated = await (isOutdated(page.get()) ? onUndrawn(page, text) : onDrawn(page, shown, text));
    if (!operated) return false;
    const count = operated.view.step?.count ?? 0;
    if (count > LONGEST_AUTOPLAY) await show(page, { ...operated.work, step: count - 1 });
    const { staysPaused, isPresenting } = page.get();
    page.apply(played, count > 1 && count <= LONGEST_AUTOPLAY && !staysPaused && !isPresenting);
    return true;
  });
}

function onDrawn(page: Page, shown: Shown, text: string): Promise<Shown> {
  const before = settled(shown);
  const { type } = before;
  const andThen = (state: PageState): PageState =>
    state.shown?.view.isEdit
      ? remembered(state, type, { ...typeStateOf(state, type), work: before })
      : problemDismissed(state);
  return show(page, { ...before, operations: [...before.operations, text], step: 0 }, { andThen });
}

/** The boxes give no tree, but an operation may do without the one that is at fault, as a grammar's sets do. */
async function onUndrawn(page: Page, text: string): Promise<Shown | undefined> {
  const about = boxesOf(page.get());
  const work = { ...typedWork(page, about.type), operations: [text], step: 0 };
  const old = typeStateOf(page.get()).work;
  try {
    return await show(page, work, { fresh: true, andThen: (state) => drawn(state, work, old) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return void page.apply(failed, problemOf(error, work.input, work.settings), about);
  }
}
