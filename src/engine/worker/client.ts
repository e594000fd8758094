import { proxy, type Remote, wrap } from 'comlink';
import { asActivity } from '../activity.ts';
import { keepInputErrors, type Progress, type Served } from './protocol.ts';

/** What a call rejects with when `cancel` ends it. */
export class Cancelled extends Error {}

const DEATH = 'The background worker stopped, and was restarted. Your work is kept.';

export interface WorkerEvents {
  onProgress?(progress: Progress): void;
  /** The worker died between calls. One that dies during a call rejects that call with the same message. */
  onDeath?(message: string): void;
}

interface Running<Api> {
  readonly worker: Worker;
  readonly api: Remote<Api>;
}

/** Calls a worker that may be killed or may die; the next call starts a new one. */
export class WorkerClient<Api> {
  readonly #create: () => Worker;
  readonly #events: WorkerEvents;
  readonly #waiting = new Set<(reason: Error) => void>();
  #running: Running<Api> | undefined;

  constructor(create: () => Worker, events: WorkerEvents = {}) {
    this.#create = create;
    this.#events = events;
  }

  call<Result>(question: (api: Remote<Api>) => Promise<Result>): Promise<Result> {
    const answer = new Promise<Result>((resolve, reject) => {
      this.#running ??= this.#start();
      this.#waiting.add(reject);
      question(this.#running.api)
        .finally(() => this.#waiting.delete(reject))
        .then(resolve, reject);
    });
    return asActivity(answer);
  }

  /** Ends the work in hand, if there is any. */
  cancel(): void {
    if (this.#waiting.size > 0) this.#stop(new Cancelled());
  }

  #stop(reason: Error): void {
    this.#running?.worker.terminate();
    this.#running = undefined;
    for (const reject of this.#waiting) reject(reason);
    this.#waiting.clear();
  }

  #start(): Running<Api> {
    keepInputErrors();
    const worker = this.#create();
    const served = wrap<Served<Api>>(worker);
    const isCurrent = (): boolean => this.#running?.worker === worker;
    const died = (): void => {
      if (!isCurrent()) return;
      if (this.#waiting.size === 0) this.#events.onDeath?.(DEATH);
      this.#stop(new Error(DEATH));
    };
    worker.addEventListener('error', died);
    // A worker that is killed sends no event, but its lock comes free.
    const lifeline = `espalier-${Math.random()}`;
    const onProgress = (progress: Progress): void => void (isCurrent() && this.#events.onProgress?.(progress));
    void served.connect(lifeline, proxy(onProgress)).then((held: boolean) => {
      // WebKit rejects a waiting request when the page is left.
      if (held) navigator.locks.request(lifeline, died).catch(() => undefined);
    });
    return { worker, api: served.api as unknown as Remote<Api> };
  }
}
