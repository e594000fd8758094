import type { Clues, InputFormat, Rating } from '../protocol/format.ts';
import { INPUT_FORMATS } from './registry.ts';
import { cluesOf } from './shared/clues.ts';

export const SCORES: Readonly<Record<Rating, number>> = {
  declared: 100,
  fitting: 90,
  sure: 80,
  likely: 60,
  kindred: 40,
  possible: 30,
  last: 10,
};

export interface Candidate {
  readonly format: InputFormat;
  /** There is none if only the file's name speaks for the format. */
  readonly rating?: Rating;
  /** The file's extension is this format's, and no other's. */
  readonly isNamed: boolean;
  readonly score: number;
}

/** An extension that several formats share says little about which. */
const SHARED_EXTENSION_BONUS = 15;
/** This puts a named format just ahead of all that have a given rating. */
const LEAD = 5;

/** The formats that a text may be in, the best first. */
export function candidatesFor(clues: Clues, extension: string = ''): Candidate[] {
  const isShared = INPUT_FORMATS.filter(({ extensions }) => extensions?.includes(extension)).length > 1;
  const ratingOf = (id: string): Rating | undefined =>
    INPUT_FORMATS.find((format) => format.id === id)?.rate(clues, ratingOf) || undefined;
  const candidates = INPUT_FORMATS.flatMap((format): Candidate[] => {
    const rating = format.rate(clues, ratingOf) || undefined;
    const isNamed = format.extensions?.includes(extension) === true;
    const score = rating ? SCORES[rating] : 0;
    // A spreadsheet that reads only as something else is in doubt.
    const doubt = isShared && rating === 'likely' ? LEAD : 0;
    if (!isNamed) return rating ? [{ format, rating, isNamed, score: score - doubt }] : [];
    if (isShared) return [{ format, rating, isNamed: false, score: score + SHARED_EXTENSION_BONUS }];
    const beaten = !format.isCarrier ? SCORES.fitting : rating ? SCORES.sure : SCORES.likely;
    return [{ format, rating, isNamed, score: Math.max(beaten + LEAD, score) }];
  });
  return candidates.sort((a, b) => b.score - a.score);
}

/** Whether a text is plainly a tree or a document, and no list of keys. */
export function isStructured(text: string, extension?: string): boolean {
  if (!/\S/.test(text)) return false;
  const clues = cluesOf(text);
  const rated = candidatesFor(clues, extension).filter(({ rating }) => rating);
  const [best] = rated;
  return best !== undefined && best.score >= SCORES.likely && !best.format.mayBeKeys?.(clues);
}
