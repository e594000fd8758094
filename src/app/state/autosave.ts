import { InputError } from '../../core/errors.ts';
import { LIMITS } from '../../core/limits.ts';
import { LONGEST_LOCAL, type PartStorage } from '../storage/browser-storage.ts';
import { damaged, fromJson, toJson } from '../storage/schema.ts';
import { FIRST_STATE, type Store, textOf } from './model.ts';
import { DESK_PARTS, PARTS, type Part, type SavedDesk, SHELF } from './parts.ts';
import { sameSnapshot } from './transitions/history.ts';
import { dismissed, said } from './transitions/messages.ts';

const PAUSE = 200;
const RETRY = 3_000;
const WARNING =
  'Autosave is not working: the browser’s storage is full or blocked. Keep your work as a link or a file.';

/** What this tab knows of one stored part. */
interface Standing {
  /** As last read or written with success. Absent if what is stored is to go, whatever this tab holds. */
  fields?: object;
  stamp: string | null;
  /** The fields that the storage refused. They wait for the next retry. */
  refused?: object;
  /** It is damaged or from a newer release, and is not written over. */
  isLocked?: boolean;
  /** One exchange at a time, so that a slow large write cannot land on a later small one. */
  turn: Promise<void>;
}

/** Keeps the parts of the state in a storage that other tabs write to as well. */
export class Autosave {
  readonly #store: Store;
  readonly #storage: PartStorage;
  readonly #standings = new Map<Part, Standing>(
    PARTS.map((part) => [part, { fields: part.take(FIRST_STATE), stamp: null, turn: Promise.resolve() }]),
  );
  #isWarned = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;

  constructor(store: Store, storage: PartStorage) {
    this.#store = store;
    this.#storage = storage;
  }

  /** Reads every part, and from then on writes those that change. */
  async start(): Promise<void> {
    await Promise.all(PARTS.map((part) => this.#exchange(part)));
    this.#store.subscribe(() => {
      this.#timer ??= setTimeout(() => {
        this.#timer = undefined;
        void this.#saveAll(false);
      }, PAUSE);
    });
    this.#storage.watch(() => {
      for (const part of PARTS) if (part.isShared) void this.#exchange(part);
    });
  }

  /** Writes now, and tries again what was refused. A small part is written before the calling task ends. */
  save(): Promise<unknown> {
    return this.#saveAll(true);
  }

  /** Takes over what another tab has saved for a type that is not on the canvas. */
  pull(type: string): Promise<void> {
    return this.#exchange(DESK_PARTS.get(type) as Part);
  }

  /** Has a type's desk written even if it is unchanged here, since another tab may have written over it. */
  insist(type: string): void {
    (this.#standings.get(DESK_PARTS.get(type) as Part) as Standing).fields = undefined;
  }

  /** Lets a damaged or newer part be written over. */
  overwrite(key: string): Promise<unknown> {
    for (const [part, standing] of this.#standings) {
      if (part.key !== key) continue;
      Object.assign(standing, { isLocked: false, stamp: this.#storage.stamp(key), fields: undefined });
    }
    this.#store.apply(dismissed, key);
    return this.save();
  }

  /** Whether closing the page now would lose work: a large write takes a while, and a refused one waits. */
  get wouldLose(): boolean {
    const state = this.#store.get();
    return [...DESK_PARTS.values()].some((part) => {
      const { fields = {}, refused } = this.#standings.get(part) as Standing;
      const [mine, stored]: SavedDesk[] = [part.take(state), fields];
      const length = (mine.work?.input.length ?? 0) + (mine.draft?.length ?? 0);
      const isInAddress = state.shown?.work === mine.work && mine.draft === undefined && length < LIMITS.linkLength;
      const isDrawnAgain = stored.submitted && stored.draft === textOf(mine) && !mine.work?.operations.length;
      const isSafe = sameSnapshot(mine, stored) || isDrawnAgain || isInAddress;
      // JSON's escapes make a text somewhat longer.
      return !isSafe && (refused !== undefined || 1.2 * length > LONGEST_LOCAL);
    });
  }

  #saveAll(retries: boolean): Promise<unknown> {
    const isDue = ([part, { refused, fields }]: [Part, Standing]): boolean =>
      refused ? retries || !this.#holds(part, refused) : !this.#holds(part, fields);
    return Promise.all([...this.#standings].filter(isDue).map(([part]) => this.#exchange(part)));
  }

  #exchange(part: Part): Promise<void> {
    const standing = this.#standings.get(part) as Standing;
    standing.turn = standing.turn.then(async () => {
      if (standing.isLocked) return;
      try {
        await this.#read(part, standing);
        const fields = part.take(this.#store.get());
        if (!this.#holds(part, standing.fields)) {
          standing.stamp = await this.#storage.write(part.key, toJson(fields));
          standing.fields = fields;
        }
        standing.refused = undefined;
      } catch (error) {
        if (error instanceof InputError) this.#lock(part, standing, error.message);
        else standing.refused = part.take(this.#store.get());
      }
      this.#warn();
    });
    return standing.turn;
  }

  /** Nothing is written over that this tab has not seen. */
  async #read(part: Part, standing: Standing): Promise<void> {
    const stamp = this.#storage.stamp(part.key);
    if (stamp === standing.stamp || stamp === null) return;
    const text = await this.#storage.read(part.key);
    if (text === undefined) throw damaged(part.title, 'its text is missing');
    const stored = fromJson(part.title, part.schema, text);
    const isOnCanvas = DESK_PARTS.get(this.#store.get().shown?.work.type ?? '') === part;
    if (this.#holds(part, standing.fields)) {
      if (isOnCanvas) return;
      this.#store.apply(part.adopt, stored);
      Object.assign(standing, { stamp, fields: part.take(this.#store.get()) });
      return;
    }
    this.#store.apply(part.merge, stored, standing.fields ?? part.take(FIRST_STATE));
    if (part.key.startsWith('work:')) {
      await this.#exchange(SHELF);
      if (this.#standings.get(SHELF)?.refused) throw new Error('The other tab’s work could not be set aside');
    }
    Object.assign(standing, { stamp, fields: stored });
  }

  #holds(part: Part, fields: object | undefined): boolean {
    if (!fields) return false;
    const mine = part.take(this.#store.get());
    return part.same ? part.same(mine, fields) : JSON.stringify(mine) === JSON.stringify(fields);
  }

  #lock(part: Part, standing: Standing, cause: string): void {
    standing.isLocked = true;
    const action = { title: 'Replace it', intent: { kind: 'overwrite', part: part.key } } as const;
    const text = `${cause} It is left untouched, and nothing is saved over it.`;
    this.#store.apply(said, { topic: part.key, text, isError: true, action });
  }

  #warn(): void {
    const isFailing = [...this.#standings.values()].some(({ refused }) => refused);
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
