import { useCallback, useEffect, useRef, useState } from 'react';
import { messageOf } from '../../../core/errors.ts';
import { Cancelled } from '../../../engine/worker/client.ts';
import type { Progress } from '../../../engine/worker/protocol.ts';
import type { Lane } from './lane.ts';
import type { Question } from './question.ts';

type JobState =
  | { readonly phase: 'idle' | 'cancelled' }
  | { readonly phase: 'busy'; readonly progress: Progress }
  | { readonly phase: 'failed'; readonly message: string };

export interface Job {
  readonly state: JobState;
  /** Resolves with `undefined` if the work failed, was cancelled, or was overtaken by later work. */
  run<Result>(question: Question<Result>): Promise<Result | undefined>;
  cancel(): void;
}

const IDLE: JobState = { phase: 'idle' };
/** Progress on work of fewer milliseconds than this would only flicker. */
const NOTICEABLE = 400;

/** Runs work in a lane and follows its progress. The work ends when the component goes. */
export function useJob(lane: Lane): Job {
  const [state, setState] = useState(IDLE);
  const inHand = useRef<symbol>(undefined);

  const run = useCallback(
    async <Result>(question: Question<Result>): Promise<Result | undefined> => {
      const turn = Symbol();
      inHand.current = turn;
      const show = (next: JobState): void => void (inHand.current === turn && setState(next));
      const timer = setTimeout(() => show({ phase: 'busy', progress: { doing: 'Working' } }), NOTICEABLE);
      try {
        const result = await lane.ask(question, (progress) => {
          clearTimeout(timer);
          show({ phase: 'busy', progress });
        });
        show(IDLE);
        return result;
      } catch (thrown) {
        show(thrown instanceof Cancelled ? IDLE : { phase: 'failed', message: messageOf(thrown) });
        return undefined;
      } finally {
        clearTimeout(timer);
        if (inHand.current === turn) inHand.current = undefined;
      }
    },
    [lane],
  );

  const cancel = useCallback((): void => {
    if (!inHand.current) return;
    inHand.current = undefined;
    lane.cancel();
    setState({ phase: 'cancelled' });
  }, [lane]);

  useEffect(() => cancel, [cancel]);
  return { state, run, cancel };
}
