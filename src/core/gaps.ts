import type { Range } from './errors.ts';

/**
 * Something that stands between an input and a yes.
 *
 * - `unread`: it is in the text, and not in the tree.
 * - `guess`: the text does not say it, and the reader chose.
 * - `fitted`: as a guess, but the reader chose what best keeps the rules, so a rule that is broken all the same is a no.
 * - `undrawn`: the reading never draws some part of its texts, so two such texts may differ where their trees do not.
 * - `missing`: it is not even in the text, which was cut short or is only a part of its file.
 * - `built`: the input is no tree, and the type made one from it.
 * - `frame`: a name round the tree. It bars no yes, but two texts differ if they give different ones.
 */
export interface Gap {
  readonly kind: 'unread' | 'guess' | 'fitted' | 'undrawn' | 'missing' | 'built' | 'frame';
  readonly sentence: string;
}

/** What a reading states of all that it left out, guessed or did not search. Verdicts go by this, never by notices. */
export interface Account {
  /** The stretches of the input that are not in the tree, in order. A notice should say so too. */
  readonly leftOut?: readonly Range[];
  /** It is present if the text was too long to be searched for such stretches as it was read, and gives them all. */
  readonly searchLeftOut?: () => Promise<readonly Range[]>;
  readonly gaps?: readonly Gap[];
}

/** What a reader tells the user. A plain sentence only informs. */
export type Notice = string | Gap;

export function gap(kind: Gap['kind'], sentence: string): Gap {
  return { kind, sentence };
}

/** The notices as the user reads them, each once, and those of them that are gaps. */
export function sortedOut(all: readonly Notice[]): { notices: string[]; gaps: Gap[] } {
  const bySentence = new Map(all.map((each) => [typeof each === 'string' ? each : each.sentence, each]));
  return { notices: [...bySentence.keys()], gaps: [...bySentence.values()].filter((each) => typeof each !== 'string') };
}
