import type { Remote } from 'comlink';
import { InputError, messageOf } from '../../core/errors.ts';
import type { Engine, Subject } from '../../engine/engine.ts';
import { Cancelled, WorkerClient } from '../workers/client.ts';
import { deskOf, type Problem, say, usePage } from './store.ts';

/** Work shorter than this shows no progress, which would only flicker. */
const NOTICEABLE = 200;

let doing = 'Working';
let queue: Promise<unknown> = Promise.resolve();
/** Jobs queued before the last Cancel do not run. */
let generation = 0;

const client = new WorkerClient<Engine>(
  () => new Worker(new URL('../workers/engine.worker.ts', import.meta.url), { type: 'module' }),
  {
    onProgress(progress) {
      doing = progress.doing;
      if (usePage.getState().busy) usePage.setState({ busy: doing });
    },
    onDeath: (text) => say({ topic: 'worker', text, isError: true }),
  },
);

/** Only for use inside a job. */
export function ask<Answer>(question: (engine: Remote<Engine>) => Promise<Answer>): Promise<Answer> {
  return client.call(question);
}

export function problemOf(error: unknown, text?: string): Problem {
  const place = error instanceof InputError ? error.place : undefined;
  return { message: messageOf(error), source: place && text !== undefined ? { text, place } : undefined };
}

function showProblem(error: unknown): void {
  usePage.setState({ problem: problemOf(error), playing: false });
}

/**
 * Runs jobs one at a time, in the order asked, so that each sees the state that the last one left.
 * Resolves with `undefined` if the job failed or was cancelled.
 */
export function enqueue<Result>(
  job: () => Promise<Result>,
  onError: (error: unknown) => void = showProblem,
): Promise<Result | undefined> {
  const queuedIn = generation;
  const done = queue.then(async () => {
    if (queuedIn !== generation) return undefined;
    const timer = setTimeout(() => usePage.setState({ busy: doing }), NOTICEABLE);
    try {
      return await job();
    } catch (error) {
      if (!(error instanceof Cancelled)) onError(error);
      return undefined;
    } finally {
      clearTimeout(timer);
      doing = 'Working';
      usePage.setState({ busy: undefined });
    }
  });
  queue = done;
  return done;
}

/** The state changes only when a job succeeds, so the previous tree and variables stay. */
export function cancel(): void {
  generation += 1;
  client.cancel();
  usePage.setState(({ shown, type }) => ({ playing: false, type: shown?.work.type ?? type }));
}

/** Asks about the tree that is on the canvas when the question's turn comes. */
export function askAboutTree<Answer>(
  question: (engine: Remote<Engine>, subject: Subject) => Promise<Answer>,
  onError?: (error: unknown) => void,
): Promise<Answer | undefined> {
  return enqueue(async () => {
    const subject = shownSubject();
    return subject && ask((engine) => question(engine, subject));
  }, onError);
}

export function shownSubject(): Subject | undefined {
  const state = usePage.getState();
  const work = state.shown?.work;
  return work && { work, display: { ...state.display, toggled: deskOf(state, work.type).folded } };
}
