import type { Page } from '../page.ts';
import { played } from '../transitions/showing.ts';
import { settled, show } from './show.ts';

/** Of several requests that wait, only the last is carried out, and only on the operations that it was made for. */
export function seek(page: Page, step: number): Promise<unknown> {
  const operations = page.get().shown?.work.operations;
  page.latest.step = step;
  return page.jobs.enqueue(async () => {
    const { shown } = page.get();
    if (shown?.view.step && shown.work.operations === operations && step === page.latest.step)
      await show(page, { ...shown.work, step });
  });
}

export function closeSteps(page: Page): Promise<unknown> {
  page.apply(played, false);
  return page.jobs.enqueue(async () => {
    const { shown } = page.get();
    if (shown?.view.step) await show(page, settled(shown));
  });
}
