import { del, get, set } from 'idb-keyval';
import * as v from 'valibot';
import { damaged, fromJson, toJson } from './schema.ts';

/** localStorage is written at once, even as the page closes, but holds only about 5 MB in all. */
const LONGEST_LOCAL = 200_000;
const POINTER_START = toJson({ inDatabase: true }).slice(0, -1);

/** One independently saved piece of the page's state. A fault in one leaves the others working. */
export interface Part<Fields extends object> {
  readonly key: string;
  /** For messages: "The autosave of …". */
  readonly title: string;
  readonly schema: v.GenericSchema<unknown, Fields>;
}

export function keyOf({ key }: Part<object>): string {
  return `espalier:${key}`;
}

/** Throws `InputError` for a damaged or newer part, and whatever the browser throws for blocked storage. */
export async function readPart<Fields extends object>(part: Part<Fields>): Promise<Fields | undefined> {
  const local = localStorage.getItem(keyOf(part));
  if (local === null) return undefined;
  const { inDatabase } = fromJson(part.title, v.object({ inDatabase: v.optional(v.boolean()) }), local);
  const text = inDatabase ? await get<string>(keyOf(part)) : local;
  if (text === undefined) throw damaged(part.title, 'its text is missing');
  return fromJson(part.title, part.schema, text);
}

/** The newest write of each part, so that a slow large one cannot land on top of a later small one. */
const latest = new Map<string, string>();

export async function writePart<Fields extends object>(part: Part<Fields>, fields: Fields): Promise<void> {
  const key = keyOf(part);
  const text = toJson(fields);
  if (text.length <= LONGEST_LOCAL) {
    const wasLarge = latest.delete(key) || localStorage.getItem(key)?.startsWith(POINTER_START);
    localStorage.setItem(key, text);
    if (wasLarge) await del(key);
    return;
  }
  latest.set(key, text);
  await set(key, text);
  if (latest.get(key) !== text) return;
  latest.delete(key);
  // The time makes each pointer differ, which is how other tabs hear of the change.
  localStorage.setItem(key, toJson({ inDatabase: true, at: Date.now() }));
}
