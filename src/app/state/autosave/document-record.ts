import { emptyWork } from '../../../engine/work.ts';
import type { PartStorage } from '../../storage/browser-storage.ts';
import { damaged, toJson, upToDate } from '../../storage/format.ts';
import { newId } from '../documents.ts';
import type { RecentDocument } from '../model.ts';
import { loadSchemas } from './schemas.ts';

// A document is stored as a small record under a key of its own. A long text is stored apart, once, under a key that is
// never written again. So listing the documents reads no long text, and a step or an operation rewrites none.

export const DOCUMENT_PREFIX = 'document:';
const TEXT_PREFIX = 'text:';
const LONGEST_IN_RECORD = 8_000;
/** A record keeps so much of a long text, to name the document by. */
const BEGINNING = 200;
/** It begins each stored text, so that none can be taken for the storage's own pointer. */
const TEXT_MARK = '"';

/** Long texts by their keys. */
export type Texts = ReadonlyMap<string, string>;

export async function parseRecord(id: string, stored: string): Promise<RecentDocument> {
  const { fromJson, DocumentSchema } = await loadSchemas();
  const fields = fromJson('The autosave of a document', DocumentSchema, stored);
  // Only a file gives a name, and a record may say no more than that.
  const record: RecentDocument = { fromFile: fields.name ? 'text' : undefined, ...fields, id };
  if (!record.displaced) return record;
  const { operations } = upToDate({ ...emptyWork(record.type), operations: record.displaced });
  return { ...record, displaced: operations.length > 0 ? operations : undefined };
}

export function recordText({ id: _, ...record }: RecentDocument): string {
  return toJson(record);
}

/** Takes the long texts out of a document. One that is among the `known` keeps its key. */
export function recordOf(document: RecentDocument, known: Texts): { record: RecentDocument; texts: Texts } {
  const texts = new Map<string, string>();
  const keyOf = (whole: string | undefined): string | undefined => {
    if (whole === undefined || whole.length <= LONGEST_IN_RECORD) return undefined;
    const key = [...known, ...texts].find(([, other]) => other === whole)?.[0] ?? TEXT_PREFIX + newId();
    texts.set(key, whole);
    return key;
  };
  const { work, draft } = document;
  const longTexts = { input: keyOf(work?.input), draft: keyOf(draft) };
  if (texts.size === 0) return { record: document, texts };
  const record = {
    ...document,
    work: work && longTexts.input ? { ...work, input: beginningOf(work.input) } : work,
    draft: draft && longTexts.draft ? beginningOf(draft) : draft,
    longTexts,
  };
  return { record, texts };
}

/** A slice would keep the whole text in memory, so the characters are copied. */
function beginningOf(whole: string): string {
  return [...whole.trimStart().slice(0, BEGINNING)].join('');
}

export function textKeysOf(record: RecentDocument | undefined): string[] {
  return Object.values(record?.longTexts ?? {}).filter((key) => key !== undefined);
}

export async function writeText(storage: PartStorage, key: string, whole: string): Promise<void> {
  await storage.write(key, TEXT_MARK + whole);
}

export async function readTexts(storage: PartStorage, record: RecentDocument): Promise<Texts> {
  const texts = new Map<string, string>();
  for (const key of textKeysOf(record)) {
    const stored = await storage.read(key);
    if (stored === undefined) throw damaged('The autosave of a document', 'its text is missing');
    texts.set(key, stored.slice(TEXT_MARK.length));
  }
  return texts;
}

export function wholeOf({ longTexts = {}, work, draft, ...rest }: RecentDocument, texts: Texts): RecentDocument {
  const input = texts.get(longTexts.input ?? '') ?? work?.input ?? '';
  return { ...rest, work: work && { ...work, input }, draft: texts.get(longTexts.draft ?? '') ?? draft };
}
