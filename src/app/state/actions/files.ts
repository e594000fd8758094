import type { Work } from '../../../engine/work.ts';
import type { DrawOptions } from '../../../scene/style.ts';
import { fromJson, isSavedFile, SharedSchema } from '../../storage/schema.ts';
import type { Page } from '../page.ts';
import { said } from '../transitions/messages.ts';
import { unshelved } from '../transitions/shelf.ts';
import { turnTo } from './choosing.ts';
import { drawInput } from './editing.ts';

export async function openFile(page: Page, file: File): Promise<void> {
  const { type } = page.get();
  turnTo(page, type);
  const opened = await page.jobs.enqueue(async () => {
    const { text, notice } = await page.jobs.ask((engine) => engine.decode(file));
    const saved = isSavedFile(file.name, text) ? fromJson(`The file ${file.name}`, SharedSchema, text) : undefined;
    return { text, notice, saved };
  });
  if (!opened) return;
  const { text, notice, saved } = opened;
  if (saved) return void (await openWork(page, saved.work, saved.display));

  await drawInput(page, type, text, { fileName: file.name });
  if (notice) page.apply(said, { topic: 'file', text: notice });
}

/** Resolves with true if the work was drawn. What it replaces is one Undo away. */
function openWork(page: Page, work: Work, display?: DrawOptions): Promise<unknown> {
  return drawInput(page, work.type, work.input, { revise: () => work, display });
}

export async function restoreShelved(page: Page, work: Work): Promise<void> {
  if (!(await openWork(page, work))) return;
  page.autosave?.insist(work.type);
  page.apply(unshelved, work);
}
