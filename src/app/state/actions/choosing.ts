import { InputError } from '../../../core/errors.ts';
import { emptyWork } from '../../../engine/work.ts';
import { deskOf, problemOf } from '../model.ts';
import type { Page } from '../page.ts';
import { sampled, setAside } from '../transitions/loans.ts';
import { failed, said } from '../transitions/messages.ts';
import { turnedTo } from '../transitions/showing.ts';
import { describe, show } from './show.ts';

/** Goes to a type at once. A long job that it makes pointless is cancelled. */
export function turnTo(page: Page, type: string): void {
  const before = page.get();
  if (before.busy && before.shown) {
    page.jobs.cancel();
    const text = `The work on “${page.registry.get(before.type).title}” was cancelled.`;
    if (type !== before.type) page.apply(said, { topic: 'worker', text });
  }
  page.apply(turnedTo, type);
}

/** Shows a type's own work, or its first sample. For use inside a job. */
export async function showDesk(page: Page, type: string): Promise<void> {
  const { samples } = await describe(page, type);
  await page.autosave?.pull(type);
  const { work } = deskOf(page.get(), type);
  try {
    const sample = { ...emptyWork(type), input: samples[0]?.input ?? '' };
    await show(page, work ?? sample, { fresh: true, andThen: (state) => (work ? state : sampled(state, type)) });
  } catch (error) {
    if (!(error instanceof InputError && work)) throw error;
    await show(page, emptyWork(type), {
      fresh: true,
      andThen: (state, before) => failed(setAside(state, type, deskOf(before, type)), problemOf(error, work.input)),
    });
  }
}
