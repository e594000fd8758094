import { cannotTell, no, type Verdict, yesUnless } from '../../../core/verdict.ts';

export const RIGHT: Verdict = yesUnless([], 'The answer is right.');
export const NOTHING_TYPED: Verdict = cannotTell('No answer is typed yet.');

export function rightIf(isRight: boolean, otherwise: string): Verdict {
  return isRight ? RIGHT : no(otherwise);
}

/** Marks the first reading that `mark` can tell. Where it can tell none, the reason is that of the last and barest. */
export function firstTold(readings: readonly string[], mark: (reading: string) => Verdict): Verdict {
  let verdict = NOTHING_TYPED;
  for (const reading of readings) if (verdict.answer === 'cannot tell') verdict = mark(reading);
  return verdict;
}
