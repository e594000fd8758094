import type { Range } from '../core/errors.ts';
import { type Account, type Gap, gap } from '../core/gaps.ts';
import { cannotTell, type Verdict } from '../core/verdict.ts';
import { leftOutNotice } from '../formats/shared/left-out.ts';

/** An account with nothing left to search. */
export interface Audit {
  readonly text: string;
  readonly leftOut: readonly Range[];
  readonly gaps: readonly Gap[];
}

/** `more` are gaps that the reading cannot know of, such as the other sheets of the text's file. */
export async function auditOf(account: Account, text: string, more: readonly Gap[] = []): Promise<Audit> {
  const leftOut = (await account.searchLeftOut?.()) ?? account.leftOut ?? [];
  return { text, leftOut, gaps: [...more, ...(account.gaps ?? [])] };
}

/** All that bars a yes. */
export function gapsIn({ text, leftOut, gaps }: Audit): Gap[] {
  const unread = leftOut.length > 0 ? [gap('unread', leftOutNotice(text, leftOut, 0))] : [];
  return [...gaps.filter(({ kind }) => kind !== 'frame' && kind !== 'undrawn'), ...unread];
}

/** A fault that was found in a guessed reading may be the guess's own. */
export function unlessGuessed<Place>(fault: Verdict<Place>, gaps: readonly Gap[]): Verdict<Place> {
  const guesses = sentencesOf(gaps.filter(({ kind }) => kind === 'guess'));
  return guesses.length > 0
    ? cannotTell(`${[...new Set(guesses)].join(' ')} If that is right: ${fault.reason}`)
    : fault;
}

export function sentencesOf(gaps: readonly Gap[]): string[] {
  return gaps.map(({ sentence }) => (/[.!?]$/.test(sentence) ? sentence : `${sentence}.`));
}
