import { toJson } from './schema.ts';

/** localStorage is written at once, even as the page closes, but holds only about 5 MB in all. */
export const LONGEST_LOCAL = 200_000;
const POINTER_START = toJson({ inDatabase: true }).slice(0, -1);

/** Texts by key, which every tab shares. Any method may throw, if the storage is full or blocked. */
export interface PartStorage {
  /** Differs whenever the text does; `null` if there is none. */
  stamp(key: string): string | null;
  read(key: string): Promise<string | undefined>;
  /** Resolves with the new stamp. */
  write(key: string, text: string): Promise<string>;
  /** The listener hears of other tabs' writes. */
  watch(listener: () => void): void;
}

const nameOf = (key: string): string => `espalier:${key}`;
/** Few visits need the database. */
const database = (): Promise<typeof import('idb-keyval')> => import('idb-keyval');

/** A long text goes to IndexedDB, and leaves a pointer in localStorage. */
export const browserStorage: PartStorage = {
  stamp: (key) => localStorage.getItem(nameOf(key)),

  async read(key) {
    const local = this.stamp(key) ?? undefined;
    return local?.startsWith(POINTER_START) ? (await database()).get<string>(nameOf(key)) : local;
  },

  async write(key, text) {
    const wasLong = this.stamp(key)?.startsWith(POINTER_START);
    const isLong = text.length > LONGEST_LOCAL;
    if (isLong) await (await database()).set(nameOf(key), text);
    // The time makes each pointer differ.
    const local = isLong ? toJson({ inDatabase: true, at: Date.now() }) : text;
    localStorage.setItem(nameOf(key), local);
    if (wasLong && !isLong) await (await database()).del(nameOf(key));
    return local;
  },

  watch: (listener) => addEventListener('storage', listener),
};
