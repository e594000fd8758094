import * as v from 'valibot';
import { emptyWork, type Work } from '../../../engine/work.ts';
import { numericId } from '../../../scene/identity.ts';
import type { PartStorage } from '../../storage/browser-storage.ts';
import { fromJson, WorkSchema } from '../../storage/schema.ts';
import type { RecentDocument } from '../model.ts';

// Earlier releases kept one piece of work for each type, under `work:<type>`, and a list of earlier work under `shelf`.

const ShelfSchema = v.object({ shelf: v.array(WorkSchema) });
const TypeWorkSchema = v.object({
  work: v.optional(WorkSchema),
  draft: v.optional(v.string()),
  submitted: v.optional(v.boolean()),
});

function fromFileOf(work: Work | undefined): RecentDocument['fromFile'] {
  return work?.extension ? 'text' : undefined;
}

/** The documents that such a key holds. It throws `InputError` if they cannot be read. */
export async function documentsUnder(storage: PartStorage, key: string, now: number): Promise<RecentDocument[]> {
  // Two tabs that do this at once come to the same ids.
  const stem = Math.abs(numericId(key + storage.stamp(key))).toString(36);
  const text = (await storage.read(key)) ?? '';
  if (key === 'shelf') {
    const { shelf } = fromJson('The autosave of your earlier work', ShelfSchema, text);
    return shelf.map((work, at) => ({
      id: `${stem}-${at}`,
      type: work.type,
      time: now - shelf.length + at,
      work,
      fromFile: fromFileOf(work),
    }));
  }
  const type = key.slice(key.indexOf(':') + 1);
  const { work, draft, submitted } = fromJson(`The autosave of the type "${type}"`, TypeWorkSchema, text);
  if (!work && !draft) return [];
  return [
    {
      id: stem,
      type,
      time: now,
      work: work ?? emptyWork(type),
      draft,
      submitted,
      extension: work?.extension,
      fromFile: fromFileOf(work),
    },
  ];
}
