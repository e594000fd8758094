import { InputError } from '../../../core/errors.ts';
import type { PartStorage } from '../../storage/browser-storage.ts';
import { newId, withDocument, withDocuments } from '../documents.ts';
import { type RecentDocument, type Store, sameContent, typeStateOf } from '../model.ts';
import { changedElsewhere } from '../transitions/documents.ts';
import {
  DOCUMENT_PREFIX,
  parseRecord,
  readTexts,
  recordOf,
  recordText,
  type Texts,
  textKeysOf,
  wholeOf,
  writeText,
} from './document-record.ts';

/** What this tab knows to be stored for one document. */
interface Saved {
  /** The state's document, as it was when it was last read or written. */
  readonly document: RecentDocument;
  readonly record: RecentDocument;
  readonly stamp: string;
  /** Those of its long texts that are at hand. */
  readonly texts: Texts;
}

const NO_TEXTS: Texts = new Map();

/** Keeps the state's documents and the storage's in step. Each has its own key, so no two are ever merged. */
export class SavedDocuments {
  readonly #store: Store;
  readonly #storage: PartStorage;
  readonly #onUnreadable: (key: string, cause: string) => void;
  readonly #saved = new Map<string, Saved>();
  /** The stamps of records that cannot be read, by id. */
  readonly #unreadable = new Map<string, string>();
  /** Documents that are new to this tab. They enter the state together, as a visit may begin with thousands. */
  readonly #arrivals = new Map<string, Saved>();

  constructor(store: Store, storage: PartStorage, onUnreadable: (key: string, cause: string) => void) {
    this.#store = store;
    this.#storage = storage;
    this.#onUnreadable = onUnreadable;
  }

  /** The ids of the documents that have been made, changed or deleted since they were saved. */
  get unsaved(): string[] {
    const { documents } = this.#store.get();
    return [...new Set([...Object.keys(documents), ...this.#saved.keys()])].filter(
      (id) => documents[id] !== this.#saved.get(id)?.document,
    );
  }

  /** Whether a document holds text that a write cannot store before the page closes. */
  isSlowToSave(id: string): boolean {
    const document = this.#store.get().documents[id];
    const known = this.#saved.get(id)?.texts ?? NO_TEXTS;
    if (!document) return false;
    const { record, texts } = recordOf(document, known);
    const unwritten = [recordText(record), ...[...texts].flatMap(([key, text]) => (known.has(key) ? [] : text))];
    return unwritten.some(({ length }) => !this.#storage.isQuick(length));
  }

  /** Takes in what other tabs, or earlier visits, have stored. */
  async readAll(): Promise<void> {
    const keys = this.#storage.keys().filter((key) => key.startsWith(DOCUMENT_PREFIX));
    const ids = new Set([...keys.map((key) => key.slice(DOCUMENT_PREFIX.length)), ...this.#saved.keys()]);
    await Promise.all([...ids].map((id) => this.#read(id)));
  }

  /** Fetches a document's long texts. */
  async whole(record: RecentDocument): Promise<RecentDocument> {
    const texts = await readTexts(this.#storage, record);
    const saved = this.#saved.get(record.id);
    if (saved && textKeysOf(saved.record).join() === textKeysOf(record).join())
      this.#saved.set(record.id, { ...saved, texts });
    return wholeOf(record, texts);
  }

  /** Writes or removes one document. Nothing is written over that this tab has not seen. */
  async save(id: string): Promise<void> {
    await this.#read(id);
    const [document, saved] = [this.#store.get().documents[id], this.#saved.get(id)];
    if (document === saved?.document) return;
    if (!document) {
      this.#saved.delete(id);
      return this.#remove([DOCUMENT_PREFIX + id, ...textKeysOf(saved?.record)]);
    }
    const { record, texts } = recordOf(document, saved?.texts ?? NO_TEXTS);
    const newKeys = [...texts.keys()].filter((key) => !saved?.texts.has(key));
    try {
      for (const key of newKeys) await writeText(this.#storage, key, texts.get(key) as string);
      // Writing a long text takes a while, in which another tab may have written the record.
      if (this.#storage.stamp(DOCUMENT_PREFIX + id) !== (saved?.stamp ?? null))
        return this.#remove(newKeys).then(() => this.save(id));
      const stamp = await this.#storage.write(DOCUMENT_PREFIX + id, recordText(record));
      this.#saved.set(id, { document, record, stamp, texts });
    } catch (error) {
      await this.#remove(newKeys);
      throw error;
    }
    await this.#remove(textKeysOf(saved?.record).filter((key) => !textKeysOf(record).includes(key)));
  }

  /** Lets go of the long texts of documents that are saved and not shown, so that the list takes little memory. */
  release(): void {
    const state = this.#store.get();
    const released: RecentDocument[] = [];
    for (const [id, saved] of this.#saved) {
      const { document, record } = saved;
      if (document === record || document !== state.documents[id] || typeStateOf(state, record.type).id === id)
        continue;
      this.#saved.set(id, { ...saved, document: record, texts: NO_TEXTS });
      released.push(record);
    }
    if (released.length > 0) this.#store.apply(withDocuments, released);
  }

  async #remove(keys: readonly string[]): Promise<void> {
    // What is left behind only takes room, so the removal is not waited for.
    for (const key of keys) this.#storage.remove(key).catch(() => undefined);
  }

  #takeArrivals(): void {
    const { documents } = this.#store.get();
    const arrivals = [...this.#arrivals].filter(([id]) => !this.#saved.has(id) && !documents[id]);
    this.#arrivals.clear();
    for (const [id, saved] of arrivals) this.#saved.set(id, saved);
    if (arrivals.length > 0)
      this.#store.apply(
        withDocuments,
        arrivals.map(([, { record }]) => record),
      );
  }

  async #read(id: string): Promise<void> {
    const key = DOCUMENT_PREFIX + id;
    const stamp = this.#storage.stamp(key);
    const isKnown = (): boolean => stamp === (this.#saved.get(id)?.stamp ?? this.#unreadable.get(id) ?? null);
    if (isKnown()) return;
    let record: RecentDocument | undefined;
    try {
      record = stamp === null ? undefined : await parseRecord(id, (await this.#storage.read(key)) ?? '');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.#unreadable.set(id, stamp as string);
      this.#onUnreadable(key, error.message);
    }
    const saved = this.#saved.get(id);
    if (stamp === saved?.stamp || stamp !== this.#storage.stamp(key)) return;
    const mine = this.#store.get().documents[id];
    const isUnsaved = mine !== undefined && mine !== saved?.document;

    if (record && stamp && !saved && !mine) {
      this.#arrivals.set(id, { document: record, record, stamp, texts: NO_TEXTS });
      return Promise.resolve().then(() => this.#takeArrivals());
    }
    // The other tab has only opened it, renamed it or stepped through it, which is no reason to keep two.
    if (
      record &&
      stamp &&
      saved &&
      sameContent(record, saved.record) &&
      `${textKeysOf(record)}` === `${textKeysOf(saved.record)}`
    ) {
      const isAsSaved = mine === saved.document;
      const document = isAsSaved ? { ...mine, time: record.time, title: record.title } : saved.document;
      this.#saved.set(id, { ...saved, document, record, stamp });
      if (isAsSaved) this.#store.apply(withDocument, id, document);
      else if (mine && record.title !== saved.record.title)
        this.#store.apply(withDocument, id, { ...mine, title: record.title });
      return;
    }
    if (record && stamp) this.#saved.set(id, { document: record, record, stamp, texts: NO_TEXTS });
    else this.#saved.delete(id);
    const isOwn = isUnsaved && !(record && !record.longTexts && sameContent(record, mine));
    this.#store.apply(changedElsewhere, id, record, isOwn ? newId() : undefined);
  }
}
