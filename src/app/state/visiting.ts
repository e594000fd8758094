import { sameWork, type Work } from '../../engine/work.ts';
import type { DrawOptions } from '../../scene/style.ts';
import { chooseType, turnTo } from './editing.ts';
import { enqueue, problemOf } from './jobs.ts';
import { show } from './show.ts';
import { deskOf, dismiss, say, updateDesk, usePage } from './store.ts';

/** Shows work that is not the user's own, and keeps theirs to return to. For use inside a job. */
export async function visit(work: Work, source: string, display?: DrawOptions): Promise<void> {
  const state = usePage.getState();
  const { type } = work;
  const desk = deskOf(state, type);
  const own = desk.own ?? { work: desk.work, draft: desk.draft, past: desk.past, future: desk.future };
  await show(work, { fresh: true, display });
  if (own.work && sameWork(own.work, work)) return updateDesk(type, { own: undefined, draft: own.draft });
  // Text typed over a sample or an earlier visit is not part of `own`, so it stays in the box.
  const draft = own.work && !desk.own ? undefined : desk.draft;
  updateDesk(type, { own, draft, draftSettings: undefined, past: [], future: [] });
  if (!own.work) return;
  const run = (): void => {
    updateDesk(type, { ...own, own: undefined });
    usePage.setState({ display: state.display });
    dismiss('link');
    void chooseType(type);
  };
  say({
    topic: 'link',
    text: `This tree is from ${source}. Your own work is kept.`,
    action: { title: 'Back to my work', run },
  });
}

export function showFromPanel(work: Work): void {
  turnTo(work.type);
  void enqueue(
    () => visit(work, 'a side panel'),
    (error) => usePage.setState(({ shown, type }) => ({ problem: problemOf(error), type: shown?.work.type ?? type })),
  );
}
