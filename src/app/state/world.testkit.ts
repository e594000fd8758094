import { setImmediate as nextTask } from 'node:timers/promises';
import { vi } from 'vitest';
import { Engine } from '../../engine/engine.ts';
import { Cancelled } from '../../engine/worker/client.ts';
import { BUILT_IN } from '../../wrappers/registry.ts';
import { chooseType } from './actions/editing.ts';
import { deskOf, textOf } from './model.ts';
import { createPage } from './page.ts';

/** One browser: a storage that can be full or slow, and tabs whose engines can be held up or fail. Needs fake timers. */
export class World {
  texts = new Map<string, string>();
  isFull = false;
  /** Writes wait for this. */
  slowWrite: Promise<void> | undefined;
  tabs: Tab[] = [];

  async open(): Promise<Tab> {
    const tab = new Tab(this);
    this.tabs.push(tab);
    await tab.page.autosave?.start();
    void chooseType(tab.page, tab.state.type);
    await this.settle(0);
    return tab;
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
      } while (this.tabs.some(({ page }) => !page.jobs.isIdle));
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

  constructor(world: World) {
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
        read: async (key) => world.texts.get(key),
        write: async (key, text) => {
          if (world.slowWrite) await world.slowWrite;
          if (world.isFull) throw new Error('Quota exceeded');
          if (this.isClosed) return text;
          world.texts.set(key, text);
          for (const other of world.tabs) if (other !== this) setTimeout(other.hear);
          return text;
        },
        watch: (listener) => {
          this.hear = listener;
        },
      },
    });
  }

  get state() {
    return this.page.get();
  }

  get desk() {
    return deskOf(this.state);
  }

  get box(): string {
    return textOf(this.desk);
  }

  /** The input of the tree on the canvas. */
  get canvas(): string | undefined {
    return this.state.shown?.work.input;
  }

  get shelf(): string[] {
    return this.state.shelf.map(({ input }) => input);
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
