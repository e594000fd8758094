import type { Direction } from '../../../core/history.ts';
import { emptyWork } from '../../../engine/work.ts';
import { played } from '../../../view/viewing.ts';
import { typeStateOf } from '../model.ts';
import type { Page } from '../page.ts';
import { destination, travelled } from '../transitions/history.ts';
import { followDraft } from './editing.ts';
import { show } from './show.ts';

export function travel(page: Page, direction: Direction): Promise<unknown> {
  const { type } = page.get();
  page.apply(played, false);
  return page.jobs.enqueue(async () => {
    const typeState = typeStateOf(page.get(), type);
    const target = destination(typeState, direction);
    if (!target) return;
    const work = { ...(target.work ?? emptyWork(type)), step: null };
    await show(page, work, {
      fresh: work.input !== typeState.work?.input || page.get().shown?.work.type !== type,
      display: target.id === typeState.id ? undefined : (target.display ?? page.get().preferred),
      andThen: (state, before) => travelled(state, type, direction, target, typeStateOf(before, type)),
    });
    // With operations, the work is worth more than the draft that would displace it.
    if (direction === 'redo' || work.operations.length === 0) await followDraft(page, type);
  });
}
