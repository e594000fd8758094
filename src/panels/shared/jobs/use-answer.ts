import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Answer, FieldNotes } from '../reading/notes.ts';
import { LANES } from './lane.ts';
import type { Question } from './question.ts';
import { type Job, useJob } from './use-job.ts';

export interface LiveAnswer<Result> extends Answer<Result> {
  /** The result is the last good one, and no longer fits the fields. */
  readonly isStale: boolean;
  readonly job: Job;
  retry(): void;
}

export const NO_NOTES: FieldNotes = { readings: {}, others: {}, faults: {} };
/** Half-typed text is usually wrong, so a new fault is shown only after a pause of this many milliseconds. */
const PAUSE = 400;

/** Asks the worker again whenever a field changes. `onAnswer` hears only of an answer to the present fields. */
export function useAnswer<Fields extends Record<string, string>, Result>(
  given: Fields,
  question: (fields: Fields) => Question<Answer<Result>>,
  onAnswer?: (answer: Answer<Result>) => void,
): LiveAnswer<Result> {
  const fields = useShallow((same: Fields) => same)(given);
  const job = useJob(LANES.answers);
  const [shown, setShown] = useState<Answer<Result> & { isOld?: boolean }>({ notes: NO_NOTES });
  const [tries, setTries] = useState(0);
  // An answer comes late, and must meet the callbacks and the notes of the last render.
  const latest = useRef({ job, question, onAnswer, shown });
  useLayoutEffect(() => {
    latest.current = { job, question, onAnswer, shown };
  });

  useEffect(() => {
    let isCurrent = true;
    const hasNewFault = ({ faults }: FieldNotes): boolean =>
      Object.entries(faults).some(
        ([field, { message }]) => latest.current.shown.notes.faults[field]?.message !== message,
      );
    void latest.current.job.run(latest.current.question(fields)).then(async (answer) => {
      if (!answer || !isCurrent) return;
      latest.current.onAnswer?.(answer);
      if (hasNewFault(answer.notes)) await new Promise((resolve) => setTimeout(resolve, PAUSE));
      const { notes, result } = answer;
      if (isCurrent) setShown((before) => ({ notes, result: result ?? before.result, isOld: result === undefined }));
    });
    return () => {
      isCurrent = false;
    };
  }, [fields, tries]);

  const { phase } = job.state;
  return {
    notes: phase === 'idle' ? shown.notes : NO_NOTES,
    result: shown.result,
    // Not while busy, which would take the focus from a button among the results.
    isStale: Boolean(shown.isOld) || phase === 'cancelled' || phase === 'failed',
    job,
    retry: () => setTries(tries + 1),
  };
}
