import { extensionOf, type Work } from '../../../engine/work.ts';
import type { DrawOptions } from '../../../scene/style.ts';
import { fromJson, isSavedFile, SharedSchema } from '../../storage/schema.ts';
import { LONGEST_EDITABLE } from '../model.ts';
import type { Page } from '../page.ts';
import { said } from '../transitions/messages.ts';
import { unshelved } from '../transitions/shelf.ts';
import { typeOffered } from '../transitions/typing.ts';
import { turnTo } from './choosing.ts';
import { drawInput, withoutFormat } from './editing.ts';

export async function openFile(page: Page, file: File): Promise<void> {
  const { type } = page.get();
  const extension = extensionOf(file.name);
  turnTo(page, type);
  const opened = await page.jobs.enqueue(async () => {
    const { text, notice } = await page.jobs.ask((engine) => engine.decode(file));
    const saved = isSavedFile(file.name, text) ? fromJson(`The file ${file.name}`, SharedSchema, text) : undefined;
    const other = saved
      ? undefined
      : await page.jobs.ask((engine) => engine.likelierType(type, text.slice(0, LONGEST_EDITABLE), extension));
    return { text, notice, saved, other };
  });
  if (!opened) return;
  const { text, notice, saved, other } = opened;
  if (saved) return void (await openWork(page, saved.work, saved.display));

  await drawInput(page, other ?? type, text, { extension, isSettled: true, revise: other ? withoutFormat : undefined });
  if (other)
    page.apply(
      typeOffered,
      page.registry.get(type),
      text,
      `${file.name} was opened as ${page.registry.get(other).title}.`,
      extension,
    );
  if (notice) page.apply(said, { topic: 'file', text: notice });
}

/** Resolves with true if the work was drawn. What it replaces is one Undo away. */
export function openWork(page: Page, work: Work, display?: DrawOptions): Promise<unknown> {
  return drawInput(page, work.type, work.input, { revise: () => work, isSettled: true, display });
}

export async function restoreShelved(page: Page, work: Work): Promise<void> {
  if (!(await openWork(page, work))) return;
  page.autosave?.insist(work.type);
  page.apply(unshelved, work);
}
