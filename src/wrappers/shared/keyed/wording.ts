import { counted } from '../../../core/text.ts';
import type { Key } from '../../../core/trees/key.ts';
import type { Entry, Insertion } from '../../../core/trees/keyed-tree.ts';
import { named } from '../../../core/trees/steps.ts';
import { quotedKey } from '../../../formats/keys/key-list.ts';

const NAMED_KEYS = 5;

/** `3`, or `3 ×2` for counted copies. */
export function entryLabel({ key, count }: Entry<Key, string>): string {
  return count > 1 ? `${key} ×${count}` : String(key);
}

/** `3 ×2=three`: an entry as one cell of a row. */
export function cellText(entry: Entry<Key, string>): string {
  return entry.value === undefined ? entryLabel(entry) : `${entryLabel(entry)}=${entry.value}`;
}

/** `3`, or `3=three`, for a sentence. */
export function entryName({ key, value }: Entry<Key, string>): string {
  return value === undefined ? named(key) : `${named(key)}=${named(value)}`;
}

/** What a traversal outputs for an entry: its key, once for each copy. */
export function entryWords({ key, count }: Entry<Key, string>): string[] {
  return new Array<string>(count).fill(typeof key === 'string' ? quotedKey(key) : String(key));
}

/** The words with spaces between. */
export function wordList(words: Iterable<string>): string {
  return [...words].join(' ');
}

/** Counts keys and remembers the first few, so that one notice can speak for any number of them. */
export class Tally {
  count = 0;
  readonly #names = new Set<string>();
  #more = false;

  add(key: Key): void {
    this.count += 1;
    if (this.#more) return;
    if (this.#names.size < NAMED_KEYS) this.#names.add(named(key));
    else this.#more = !this.#names.has(named(key));
  }

  toString(): string {
    return [...this.#names].join(', ') + (this.#more ? ', …' : '');
  }
}

/** Sums up the keys that were already in the tree. Counted copies show on their nodes, and need no notice. */
export class Repeats {
  /** It counts the keys that added no entry, counted copies among them. */
  count = 0;
  readonly #ignored = new Tally();
  readonly #updated = new Tally();

  note(key: Key, insertion: Insertion): void {
    if (insertion !== 'added') this.count += 1;
    if (insertion === 'ignored') this.#ignored.add(key);
    else if (insertion === 'updated') this.#updated.add(key);
  }

  notices(): string[] {
    const notices: string[] = [];
    if (this.#ignored.count) notices.push(`Ignored ${counted(this.#ignored.count, 'repeated key')}: ${this.#ignored}`);
    if (this.#updated.count) {
      notices.push(`Updated the value of ${counted(this.#updated.count, 'repeated key')}: ${this.#updated}`);
    }
    return notices;
  }
}
