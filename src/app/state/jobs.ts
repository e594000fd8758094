import { afterPause, asActivity } from '../../engine/activity.ts';
import type { Engine } from '../../engine/engine.ts';
import { Cancelled } from '../../engine/worker/client.ts';
import { played } from '../../view/viewing.ts';
import { boxesOf, problemOf, type Store } from './model.ts';
import { failed, said } from './transitions/messages.ts';
import { rested, working } from './transitions/showing.ts';

/** Work shorter than this shows no progress, which would only flicker. */
const NOTICEABLE = 200;

export type Question<Answer> = (engine: Pick<Engine, keyof Engine>) => Promise<Answer>;

/** An engine, wherever it runs. */
export interface EngineLine {
  call<Answer>(question: Question<Answer>): Promise<Answer>;
  /** Makes the call in hand reject with `Cancelled`. */
  cancel(): void;
}

export type Connect = (events: {
  onProgress(progress: { doing: string }): void;
  onDeath(text: string): void;
}) => EngineLine;

/** Runs jobs one at a time, in the order asked, so that each sees the state that the last one left. */
export class Jobs {
  readonly #store: Store;
  readonly #line: EngineLine;
  #queue: Promise<unknown> = Promise.resolve();
  #waiting = 0;
  /** How many of those the user did not ask for. */
  #unasked = 0;
  #doing = 'Working';
  /** Jobs queued before the last Cancel do not run. */
  #generation = 0;
  #deferred: { job: () => Promise<unknown>; callOff(): void } | undefined;

  constructor(store: Store, connect: Connect) {
    this.#store = store;
    this.#line = connect({
      onProgress: ({ doing }) => {
        this.#doing = doing;
        if (store.get().busy) store.apply(working, doing);
      },
      onDeath: (text) => store.apply(said, { topic: 'worker', text, isError: true }),
    });
  }

  get isIdle(): boolean {
    return this.#waiting === 0;
  }

  /** Names what a job is doing, where that is not the engine's work. */
  report(doing: string): void {
    this.#doing = doing;
  }

  /** Only for use inside a job. */
  ask<Answer>(question: Question<Answer>): Promise<Answer> {
    return this.#line.call(question);
  }

  /** Resolves with `undefined` if the job failed or was cancelled. */
  enqueue<Result>(
    job: () => Promise<Result>,
    onError?: (error: unknown) => void,
    onCancel?: () => void,
  ): Promise<Result | undefined> {
    const queuedIn = this.#generation;
    this.#waiting += 1;
    const done = this.#queue.then(async () => {
      const timer = setInterval(() => {
        if (this.#waiting > this.#unasked && !this.#store.get().busy) this.#store.apply(working, this.#doing);
      }, NOTICEABLE);
      const about = boxesOf(this.#store.get());
      try {
        if (queuedIn !== this.#generation) throw new Cancelled();
        return await job();
      } catch (error) {
        if (error instanceof Cancelled) onCancel?.();
        else if (onError) onError(error);
        else this.#store.apply(failed, problemOf(error), about);
        return undefined;
      } finally {
        clearInterval(timer);
        this.#doing = 'Working';
        this.#store.apply(working, undefined);
        if (--this.#waiting === 0) this.#store.apply(rested);
      }
    });
    this.#queue = done;
    return asActivity(done);
  }

  /** A job that the user did not ask for shows no progress, unless one of theirs waits on it. */
  unasked<Result>(enqueued: Promise<Result>): Promise<Result> {
    this.#unasked += 1;
    return enqueued.finally(() => {
      this.#unasked -= 1;
    });
  }

  /** Enqueues `job` after a pause, in place of any that is still waiting out its own. */
  defer(pause: number, job: () => Promise<unknown>): void {
    this.#dropDeferred();
    this.#deferred = { job, callOff: afterPause(pause, () => this.endPause()) };
  }

  /** Enqueues the deferred job now, if there is one. */
  endPause(): void {
    const job = this.#deferred?.job;
    this.#dropDeferred();
    if (job) void this.enqueue(job);
  }

  #dropDeferred(): void {
    this.#deferred?.callOff();
    this.#deferred = undefined;
  }

  /** A tree changes only when a job succeeds, so the previous one and its variables stay. */
  cancel(): void {
    this.#dropDeferred();
    this.#generation += 1;
    this.#line.cancel();
    this.#store.apply(played, false);
  }
}
