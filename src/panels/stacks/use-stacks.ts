import { useState } from 'react';
import { useSavedFields } from '../shared/host.ts';
import { questionsFor } from '../shared/jobs/question.ts';
import { type LiveAnswer, useAnswer } from '../shared/jobs/use-answer.ts';
import { type Move, STACKS_DEFAULTS, type StacksFields } from './fields.ts';
import type { StacksResult } from './jobs.ts';

export const ask = questionsFor<typeof import('./jobs.ts')>('stacks');

interface StacksState {
  readonly fields: StacksFields;
  readonly answer: LiveAnswer<StacksResult>;
  /** This says why the last push or pop was refused. */
  readonly refusal: string | undefined;
  edit(change: Partial<StacksFields>): void;
  make(move: Move): void;
}

/** A move is saved only once its stack has accepted it, or a refused one could come true after a later edit. */
export function useStacks(): StacksState {
  const [fields, setFields] = useSavedFields('stacks', STACKS_DEFAULTS);
  const [newMoves, setNewMoves] = useState<readonly Move[]>([]);
  const [refusal, setRefusal] = useState<string>();
  const answer = useAnswer(
    { ...fields, newMoves: JSON.stringify(newMoves) },
    (asked) => ask('answerStacks', asked),
    ({ result }) => {
      if (newMoves.length === 0) return;
      setNewMoves((waiting) => waiting.slice(newMoves.length));
      setRefusal(result?.refusal);
      if (result) setFields({ moves: result.moves });
    },
  );
  return {
    fields,
    answer,
    refusal,
    edit(change) {
      setRefusal(undefined);
      setFields(change);
    },
    make: (move) => setNewMoves((waiting) => [...waiting, move]),
  };
}
