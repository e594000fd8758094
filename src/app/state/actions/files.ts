import { extensionOf } from '../../../engine/work.ts';
import { fromJson, isArchive, isSavedFile, SharedSchema } from '../../storage/schema.ts';
import { LONGEST_IN_FIELD } from '../model.ts';
import type { Page } from '../page.ts';
import { saidOfWork } from '../transitions/messages.ts';
import { typeOffered } from '../transitions/typing.ts';
import { openText, openWork, turnTo } from './opening.ts';

export async function openFile(page: Page, file: File): Promise<void> {
  const { type } = page.get();
  const { name } = file;
  turnTo(page, type);
  const opened = await page.jobs.enqueue(async () => {
    // A file of all documents may be larger than any one input.
    const { text, notice } = isArchive(name, await file.slice(0, 100).text())
      ? { text: await file.text(), notice: undefined }
      : await page.jobs.ask((engine) => engine.decode(file));
    if (isArchive(name, text)) return void (await (await import('./recent.ts')).restoreArchive(page, name, text));
    const saved = isSavedFile(name, text) ? fromJson(`The file ${name}`, SharedSchema, text) : undefined;
    const other = saved
      ? undefined
      : await page.jobs.ask((engine) => engine.likelierType(type, text.slice(0, LONGEST_IN_FIELD), extensionOf(name)));
    return { text, notice, saved, other };
  });
  if (!opened) return;
  const { text, notice, saved, other } = opened;
  if (saved) return void (await openWork(page, saved.work, { name, fromFile: 'text', display: saved.display }));

  await openText(page, other ?? type, text, { file: name, isSettled: true });
  const { registry } = page;
  if (other)
    page.apply(typeOffered, registry.get(type), text, `${name} was opened as ${registry.get(other).title}.`, name);
  if (notice) page.apply(saidOfWork, { topic: 'file', text: notice });
}
