import { InputError } from '../../../core/errors.ts';
import { afterPause, asActivity } from '../../../engine/activity.ts';
import type { TypeRegistry } from '../../../protocol/registry.ts';
import type { PartStorage } from '../../storage/browser-storage.ts';
import { withDocument } from '../documents.ts';
import type { RecentDocument, Store } from '../model.ts';
import { dismissed, said } from '../transitions/messages.ts';
import { DOCUMENT_PREFIX } from './document-record.ts';
import { arrangementPart, PANELS_PART, SavedPart } from './parts.ts';
import { ifAnswered } from './patience.ts';
import { SavedDocuments } from './saved-documents.ts';

// Decides when to write, and what to tell the user when that fails. Each key takes its turns apart from the others, so
// that a fault in one, or a write that never ends, spares the rest. Nothing waits for the storage for long.

const PAUSE = 200;
const RETRY = 3_000;
const WARNING =
  'Autosave is not working: the browser’s storage is full or blocked. Keep your work as a link or a file.';
/** The turn in which the list of documents is read. */
const LIST = 'documents';

export class Autosave {
  /** It settles once what earlier releases stored is among the documents, or has been waited for long enough. */
  migrated: Promise<unknown> = Promise.resolve();
  readonly #store: Store;
  readonly #storage: PartStorage;
  readonly #parts: readonly Pick<SavedPart<object>, 'key' | 'exchange'>[];
  readonly #documents: SavedDocuments;
  readonly #turns = new Map<string, Promise<void>>();
  /** Keys whose last turn failed, or has not ended in good time. */
  readonly #refused = new Set<string>();
  /** Keys that are damaged or from a newer release, and are not written over. */
  readonly #locked = new Set<string>();
  #isDue = false;
  #isWarned = false;
  #retry: ReturnType<typeof setTimeout> | undefined;

  constructor(store: Store, storage: PartStorage, registry: TypeRegistry) {
    this.#store = store;
    this.#storage = storage;
    this.#parts = [
      new SavedPart(arrangementPart(registry), store, storage),
      new SavedPart(PANELS_PART, store, storage),
    ];
    this.#documents = new SavedDocuments(store, storage, (key, cause) => this.#lock(key, cause));
  }

  /** Reads what is stored, and from then on writes what changes. It settles once the first tree can be chosen. */
  async start(): Promise<void> {
    const [arrangement] = this.#parts.map((part) => this.#inTurn(part.key, () => part.exchange()));
    await Promise.all([arrangement, this.#readList()]);
    this.#store.subscribe(() => this.#saveSoon());
    this.#storage.watch(() => void this.#readList().then(() => this.#saveSoon()));
    this.migrated = ifAnswered(this.#migrate());
  }

  /** Writes now, and tries again what was refused. What is small is written before the calling task ends. */
  save(): Promise<unknown> {
    return this.#saveAll(() => true);
  }

  /** A document with its long texts, or `undefined` if the storage does not give them up. */
  whole(document: RecentDocument): Promise<RecentDocument | undefined> {
    return ifAnswered(this.#documents.whole(document));
  }

  /** Removes what is damaged or newer. */
  async discard(key: string): Promise<unknown> {
    await ifAnswered(this.#storage.remove(key));
    this.#locked.delete(key);
    return this.save();
  }

  /** Whether closing the page now would lose work: a long text takes a while to write, and a refused one waits. */
  get wouldLose(): boolean {
    const { documents } = this.#store.get();
    return this.#documents.unsaved.some(
      (id) => documents[id] && (this.#refused.has(DOCUMENT_PREFIX + id) || this.#documents.isSlowToSave(id)),
    );
  }

  #readList(): Promise<void> {
    return this.#inTurn(LIST, () => this.#documents.readAll());
  }

  #saveSoon(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    afterPause(PAUSE, () => {
      this.#isDue = false;
      // What was refused waits for the retry, since it may be large.
      void this.#saveAll((key) => !this.#refused.has(key));
    });
  }

  async #saveAll(isWanted: (key: string) => boolean): Promise<void> {
    const tasks = new Map<string, () => Promise<void>>(this.#parts.map((part) => [part.key, () => part.exchange()]));
    for (const id of this.#documents.unsaved) tasks.set(DOCUMENT_PREFIX + id, () => this.#documents.save(id));
    if (this.#refused.has(LIST)) tasks.set(LIST, () => this.#documents.readAll());
    // A document that was refused may have been deleted since.
    for (const key of this.#refused) if (!tasks.has(key)) this.#refused.delete(key);
    await Promise.all([...tasks].map(([key, task]) => isWanted(key) && this.#inTurn(key, task)));
    this.#documents.release();
  }

  /** Runs one task at a time on a key, so that a slow large write cannot land on a later small one. */
  async #inTurn(key: string, task: () => Promise<void>): Promise<void> {
    const turn = (this.#turns.get(key) ?? Promise.resolve()).then(async () => {
      try {
        if (!this.#locked.has(key)) await task();
        this.#refused.delete(key);
      } catch (error) {
        if (error instanceof InputError) this.#lock(key, error.message);
        else this.#refused.add(key);
      }
    });
    this.#turns.set(key, turn);
    if (!(await asActivity(ifAnswered(turn.then(() => true))))) this.#refused.add(key);
    this.#warn();
  }

  /** An old key is removed only once its documents are stored under their own. */
  async #migrate(): Promise<void> {
    const keys = this.#storage.keys().filter((key) => key === 'shelf' || key.startsWith('work:'));
    if (keys.length === 0) return;
    const { documentsUnder } = await import('./migration.ts');
    const now = Date.now();
    const migrate = async (key: string): Promise<void> => {
      const documents = await documentsUnder(this.#storage, key, now);
      for (const document of documents)
        if (!this.#store.get().documents[document.id]) this.#store.apply(withDocument, document.id, document);
      await this.save();
      if (documents.every(({ id }) => this.#storage.stamp(DOCUMENT_PREFIX + id) !== null))
        await this.#storage.remove(key);
    };
    await Promise.all(keys.map((key) => this.#inTurn(key, () => migrate(key))));
  }

  #lock(key: string, cause: string): void {
    this.#locked.add(key);
    const action = { title: 'Discard it', intent: { kind: 'discard', key } } as const;
    const text = `${cause} It is left untouched, and nothing is saved over it.`;
    this.#store.apply(said, { topic: key, text, isError: true, action });
  }

  #warn(): void {
    const isFailing = this.#refused.size > 0;
    const retry = (): void => {
      this.#retry = undefined;
      void this.save();
    };
    if (isFailing) this.#retry ??= setTimeout(retry, RETRY);
    if (isFailing === this.#isWarned) return;
    this.#isWarned = isFailing;
    if (isFailing) this.#store.apply(said, { topic: 'storage', text: WARNING });
    else this.#store.apply(dismissed, 'storage');
  }
}
