import { Cancelled, WorkerClient } from '../../../engine/worker/client.ts';
import type { Progress } from '../../../engine/worker/protocol.ts';
import type { PanelWorker, Question } from './question.ts';

/** A question waits this many milliseconds for the one before it, since starting a new worker takes time too. */
const PATIENCE = 250;

/** A lane is a worker that cares only for the latest question. The earlier ones reject with `Cancelled`. */
export class Lane {
  readonly #client = new WorkerClient<PanelWorker>(
    () => new Worker(new URL('./panels.worker.ts', import.meta.url), { type: 'module' }),
    { onProgress: (progress) => this.#onProgress?.(progress) },
  );
  #onProgress: ((progress: Progress) => void) | undefined;
  #idle: Promise<unknown> = Promise.resolve();
  #latest = 0;

  async ask<Result>(question: Question<Result>, onProgress: (progress: Progress) => void): Promise<Result> {
    const turn = ++this.#latest;
    const impatience = setTimeout(() => this.#client.cancel(), PATIENCE);
    await this.#idle;
    clearTimeout(impatience);
    if (turn !== this.#latest) throw new Cancelled();
    this.#onProgress = onProgress;
    const call = this.#client.call((worker) => worker.answer(question)) as Promise<Result>;
    this.#idle = call.catch(() => undefined);
    await this.#idle;
    if (turn !== this.#latest) throw new Cancelled();
    return call;
  }

  cancel(): void {
    this.#latest += 1;
    this.#client.cancel();
  }
}

/** The lanes are separate, so that typing ends neither a race nor the making of a tree. */
export const LANES = { answers: new Lane(), trees: new Lane(), races: new Lane() } as const;
