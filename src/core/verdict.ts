// Check, Compare, the check of a program and Practice all answer with this. Only this module can make one, so no
// caller can say yes without stating what it did not read or did not judge.

declare const MADE_HERE: unique symbol;

export type Verdict<Place = never> = {
  readonly answer: 'yes' | 'no' | 'cannot tell';
  /** What held, what is wrong, or why neither is known. */
  readonly reason: string;
  /** Where a no is: a node, a call or a stretch of text. */
  readonly place?: Place;
  readonly [MADE_HERE]: true;
};

/** `gaps` has a sentence for each part of the input that was left out, guessed or passed over. With any, it is no yes. */
export function yesUnless(gaps: readonly string[], reason: string): Verdict {
  return gaps.length > 0 ? cannotTell(gaps.join(' ')) : ({ answer: 'yes', reason } as Verdict);
}

export function no<Place = never>(reason: string, place?: Place): Verdict<Place> {
  return { answer: 'no', reason, place } as Verdict<Place>;
}

export function cannotTell(reason: string): Verdict {
  return { answer: 'cannot tell', reason } as Verdict;
}

/** The command's exit status for each answer. */
export const EXIT_STATUS: Readonly<Record<Verdict['answer'], number>> = { yes: 0, no: 3, 'cannot tell': 1 };
