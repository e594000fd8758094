import { emptyWork, type Work } from '../../../engine/work.ts';
import type { DrawOptions } from '../../../scene/style.ts';
import { deskOf, type PageState } from '../model.ts';
import type { Page } from '../page.ts';
import { lent, returned } from '../transitions/loans.ts';
import { turnTo } from './choosing.ts';
import { finishTyping } from './editing.ts';
import { show } from './show.ts';

interface Visit {
  /** As "a link". */
  readonly source: string;
  readonly display?: DrawOptions;
  onError?(error: unknown): void;
}

/** Shows work that is not the user's own, and keeps theirs to return to. */
export function visit(page: Page, work: Work, { source, display, onError }: Visit): Promise<unknown> {
  finishTyping(page);
  turnTo(page, work.type);
  const andThen = (state: PageState, before: PageState): PageState => lent(state, before, work, source);
  return page.jobs.enqueue(() => show(page, work, { fresh: true, display, andThen }), onError);
}

export function backToOwn(page: Page): Promise<unknown> {
  const { type } = page.get();
  return page.jobs.enqueue(async () => {
    const { own, display } = deskOf(page.get(), type).loan ?? {};
    if (!own) return;
    await show(page, own.work ?? emptyWork(type), {
      fresh: true,
      display,
      andThen: (state, before) => returned(state, type, deskOf(before, type)),
    });
  });
}
