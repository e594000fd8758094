import { toJson } from './format.ts';

/**
 * localStorage is written at once, even as the page closes, but holds only about 5 MB in all. So the fuller it is, the
 * shorter the texts that it takes, and there is always room for pointers. Both are in characters.
 */
const ROOM = [
  { longest: 200, whileUnder: Infinity },
  { longest: 20_000, whileUnder: 2_000_000 },
  { longest: 200_000, whileUnder: 1_500_000 },
];
const POINTER_START = toJson({ inDatabase: true }).slice(0, -1);

/** Texts by key, which every tab shares. Any method may throw, if the storage is full or blocked. */
export interface PartStorage {
  keys(): string[];
  /** Differs whenever the text does; `null` if there is none. */
  stamp(key: string): string | null;
  read(key: string): Promise<string | undefined>;
  /** Resolves with the new stamp. */
  write(key: string, text: string): Promise<string>;
  remove(key: string): Promise<void>;
  /** Whether a text of this length would be written before the calling task ends. */
  isQuick(length: number): boolean;
  /** The listener hears of other tabs' writes. */
  watch(listener: () => void): void;
}

const PREFIX = 'espalier:';
const nameOf = (key: string): string => PREFIX + key;
/** Few visits need the database. */
const database = (): Promise<typeof import('idb-keyval')> => import('idb-keyval');

let used: number | undefined;

/** It is counted once for a run of writes, which add to it. */
function usedRoom(): number {
  if (used === undefined) setTimeout(() => (used = undefined), 1_000);
  used ??= Object.entries(localStorage).reduce((sum, [name, text]) => sum + name.length + text.length, 0);
  return used;
}

/** A long text goes to IndexedDB, and leaves a pointer in localStorage. */
export const browserStorage: PartStorage = {
  keys: () => Object.keys(localStorage).flatMap((name) => (name.startsWith(PREFIX) ? name.slice(PREFIX.length) : [])),
  stamp: (key) => localStorage.getItem(nameOf(key)),

  async read(key) {
    const local = this.stamp(key) ?? undefined;
    return local?.startsWith(POINTER_START) ? (await database()).get<string>(nameOf(key)) : local;
  },

  async write(key, text) {
    const old = this.stamp(key) ?? '';
    const wasLong = old.startsWith(POINTER_START);
    const isLong = !this.isQuick(text.length);
    if (isLong) await (await database()).set(nameOf(key), text);
    // The time makes each pointer differ.
    const local = isLong ? toJson({ inDatabase: true, at: Date.now() }) : text;
    localStorage.setItem(nameOf(key), local);
    if (used !== undefined) used += local.length - old.length;
    if (wasLong && !isLong) await (await database()).del(nameOf(key));
    return local;
  },

  async remove(key) {
    const wasLong = this.stamp(key)?.startsWith(POINTER_START);
    localStorage.removeItem(nameOf(key));
    if (wasLong) await (await database()).del(nameOf(key));
  },

  isQuick(length) {
    return ROOM.some(({ longest, whileUnder }) => length <= longest && usedRoom() < whileUnder);
  },

  watch: (listener) => addEventListener('storage', listener),
};
