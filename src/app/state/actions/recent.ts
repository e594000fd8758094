import { counted } from '../../../core/text.ts';
import { type Archived, readArchive, writeArchive } from '../../storage/archive.ts';
import { nameOf, newId, recentOf, withDocument, withDocuments } from '../documents.ts';
import { type RecentDocument, sameContent, textOf } from '../model.ts';
import type { Page } from '../page.ts';
import { deleted } from '../transitions/documents.ts';
import { dismissed, said } from '../transitions/messages.ts';

// What is done to the list of recent work. It loads with that list, or with a file of all documents.

const TOPIC = 'archive';

/** It gives `undefined` if the storage does not give up the document's text. */
async function withTexts(page: Page, document: RecentDocument | undefined): Promise<RecentDocument | undefined> {
  return document?.longTexts ? page.autosave?.whole(document) : document;
}

export function deleteDocument(page: Page, id: string): Promise<unknown> {
  return page.jobs.enqueue(async () => page.apply(deleted, id, await withTexts(page, page.get().documents[id])));
}

/** A blank title brings back the name that the document would have by itself. */
export function renameDocument(page: Page, id: string, title: string): void {
  const document = page.get().documents[id];
  if (document) page.apply(withDocument, id, { ...document, title: title.trim() || undefined });
}

/** The text of a file of all documents. A message names any that it has to leave out. */
export async function archiveOf(page: Page): Promise<string> {
  const recent = recentOf(page.get());
  const wholes = await Promise.all(recent.map((document) => withTexts(page, document)));
  const missing = recent.filter((_, at) => !wholes[at]).map((document) => `“${nameOf(document)}”`);
  const text = `The file lacks ${missing.join(', ')}, which the browser’s storage does not give up just now.`;
  if (missing.length > 0) page.apply(said, { topic: TOPIC, text, isError: true });
  else page.apply(dismissed, TOPIC);
  return writeArchive(wholes.filter((whole) => whole !== undefined));
}

/** Adds the file's documents to the list, but for those that are there already. None is changed or replaced. */
export async function restoreArchive(page: Page, name: string, text: string): Promise<void> {
  const archived = readArchive(name, text);
  const present = new Map<string, Archived[]>();
  const keyOf = (each: Archived): string => JSON.stringify([each.type, each.name, each.title, textOf(each).length]);
  for (const whole of await Promise.all(recentOf(page.get()).map((document) => withTexts(page, document))))
    if (whole && !present.get(keyOf(whole))?.push(whole)) present.set(keyOf(whole), [whole]);
  const added = archived
    .filter((each) => !present.get(keyOf(each))?.some((other) => sameContent(each, other)))
    // The other machine's clock may be wrong.
    .map((each) => ({ ...each, time: Math.max(0, Math.min(each.time, Date.now())) }));
  page.apply(
    withDocuments,
    added.map((each): RecentDocument => ({ ...each, id: newId(), fromFile: 'text' })),
  );
  const known = archived.length - added.length;
  const rest = known > 0 ? ` It had ${counted(known, 'document')} of that file already.` : '';
  page.apply(said, { topic: TOPIC, text: `Recent gained ${counted(added.length, 'document')} from ${name}.${rest}` });
}
