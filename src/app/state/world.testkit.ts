import { setImmediate as nextTask } from 'node:timers/promises';
import { vi } from 'vitest';
import { Engine } from '../../engine/engine.ts';
import { emptyWork } from '../../engine/work.ts';
import { Cancelled } from '../../engine/worker/client.ts';
import { BUILT_IN } from '../../wrappers/registry.ts';
import type { Link } from '../storage/link.ts';
import { openEntry } from './actions/address.ts';
import { recentOf } from './documents.ts';
import { showsFile } from './file-contents.ts';
import { textOf, typeStateOf } from './model.ts';
import { createPage } from './page.ts';

/** An entry of a tab's history: what its address says, and the document that it remembers. */
interface Entry {
  link?: Link;
  id?: string;
}

const LONGEST_LINK = 1_000;

/** One browser: a storage that can be full or slow, and tabs whose engines can be held up or fail. Needs fake timers. */
export class World {
  texts = new Map<string, string>();
  isFull = false;
  /** Writes wait for this. */
  slowWrite: Promise<void> | undefined;
  tabs: Tab[] = [];
  /** Every input that a tab has written into its address. */
  addressed = new Set<string>();

  /** Reads of long texts never answer. */
  isDeaf = false;

  /** `history` is that of a tab that is reloaded. */
  async open(history: Entry[] = [{}]): Promise<Tab> {
    const tab = new Tab(this, history);
    this.tabs.push(tab);
    await tab.page.autosave?.start();
    void tab.openAddress();
    await this.settle(0);
    return tab;
  }

  async reload(tab: Tab): Promise<Tab> {
    await tab.page.autosave.save();
    this.close(tab);
    return this.open(tab.history);
  }

  /** The tab goes without a last save, as when it crashes. */
  close(tab: Tab): void {
    tab.isClosed = true;
    this.tabs = this.tabs.filter((other) => other !== tab);
  }

  /** Lets every job run, and then `time` pass. */
  async settle(time = 1_000): Promise<void> {
    for (const tab of this.tabs) tab.release();
    for (let left = time; left >= 0; left -= 250) {
      do {
        await nextTask();
        vi.advanceTimersByTime(0);
      } while (this.tabs.some(({ isWorking }) => isWorking) && !this.isDeaf);
      if (left > 0) await vi.advanceTimersByTimeAsync(250);
    }
  }
}

export class Tab {
  readonly page;
  isClosed = false;
  /** The next question throws, as when the worker dies. */
  failsNext = false;
  hear = () => {};
  #gate: Promise<void> | undefined;
  #open = () => {};
  #cancel = (_: Error) => {};

  readonly history: Entry[];
  readonly #addressed: Set<string>;
  #opening = 0;

  constructor(world: World, history: Entry[]) {
    this.#addressed = world.addressed;
    this.history = structuredClone(history);
    const tell = () => {
      for (const other of world.tabs) if (other !== this) setTimeout(other.hear);
    };
    let engine = new Engine(BUILT_IN);
    this.page = createPage({
      registry: BUILT_IN,
      connect: () => ({
        call: (question) =>
          new Promise((resolve, reject) => {
            const asked = engine;
            this.#cancel = reject;
            const answer = async () => {
              await this.#gate;
              if (!this.failsNext) return question(asked);
              this.failsNext = false;
              throw new Error('The worker stopped');
            };
            answer().then(resolve, reject);
          }),
        cancel: () => {
          engine = new Engine(BUILT_IN);
          this.#cancel(new Cancelled());
        },
      }),
      storage: {
        stamp: (key) => world.texts.get(key) ?? null,
        read: async (key) => (world.isDeaf && key.startsWith('text:') ? new Promise(() => {}) : world.texts.get(key)),
        write: async (key, text) => {
          if (world.slowWrite) await world.slowWrite;
          if (world.isFull) throw new Error('Quota exceeded');
          if (this.isClosed) return text;
          world.texts.set(key, text);
          tell();
          return text;
        },
        remove: async (key) => {
          if (!this.isClosed && world.texts.delete(key)) tell();
        },
        keys: () => [...world.texts.keys()],
        isQuick: (length) => length < 200_000,
        watch: (listener) => {
          this.hear = listener;
        },
      },
    });
    this.page.subscribe(() => this.#writeAddress());
  }

  get isWorking(): boolean {
    return this.#opening > 0 || !this.page.jobs.isIdle;
  }

  #writeAddress(): void {
    const { shown, display } = this.state;
    if (!shown || this.#opening > 0) return;
    const onlyType = shown.work.input.length > LONGEST_LINK || showsFile(this.state);
    const link = { work: onlyType ? emptyWork(shown.work.type) : shown.work, display, onlyType };
    this.#addressed.add(link.work.input);
    this.history.splice(-1, 1, { link, id: typeStateOf(this.state, shown.work.type).id ?? '' });
  }

  async openAddress(): Promise<void> {
    const { link, id } = this.history.at(-1);
    this.#opening += 1;
    await openEntry(this.page, link, id);
    this.#opening -= 1;
    this.#writeAddress();
  }

  follow(work, display = {}): Promise<void> {
    this.history.push({ link: { work, display, onlyType: false } });
    return this.openAddress();
  }

  async back(): Promise<void> {
    if (this.history.length > 1 && this.history.pop()) await this.openAddress();
  }

  get state() {
    return this.page.get();
  }

  get typeState() {
    return typeStateOf(this.state);
  }

  get box(): string {
    return textOf(this.typeState);
  }

  /** The input of the tree on the canvas. */
  get canvas(): string | undefined {
    return this.state.shown?.work.input;
  }

  /** The texts of the recent work, the newest first. Of a long one, it may be only the beginning. */
  get recent(): string[] {
    return recentOf(this.state).map(textOf);
  }

  /** The engine answers nothing until `release`. */
  hold(): void {
    this.#gate ??= new Promise((resolve) => {
      this.#open = resolve;
    });
  }

  release(): void {
    this.#open();
    this.#gate = undefined;
  }
}
