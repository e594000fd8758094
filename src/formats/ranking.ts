import type { Clues, InputFormat, Rating } from '../protocol/format.ts';
import { INPUT_FORMATS } from './registry.ts';
import { cluesOf, isSheet } from './shared/clues.ts';
import { type Fence, unfenced } from './shared/pasted.ts';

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
  /** The file's extension is this format's. */
  readonly isNamed: boolean;
  readonly score: number;
}

/** An extension that several formats share says little about which. */
const SHARED_EXTENSION_BONUS = 15;
/** This puts a format just ahead of all that have a given rating, or just behind them. */
const LEAD = 5;

/** The tag of a code fence counts as an extension does, and comes before that of the file. */
export function extensionOf(fence: Fence | undefined, extension: string | undefined): string | undefined {
  const tagged = INPUT_FORMATS.find(
    ({ id, extensions }) => id === fence?.tag || extensions?.includes(fence?.tag ?? ''),
  );
  if (!fence || !tagged?.extensions) return extension;
  return tagged.extensions.includes(fence.tag) ? fence.tag : tagged.extensions[0];
}

/** The formats that a text may be in, the best first. */
export function candidatesFor(clues: Clues, extension: string = ''): Candidate[] {
  const ratingOf = (id: string): Rating | undefined =>
    INPUT_FORMATS.find((format) => format.id === id)?.rate(clues, ratingOf) || undefined;
  const named = INPUT_FORMATS.filter(({ extensions }) => extensions?.includes(extension));
  const owner = named.length === 1 ? named[0] : undefined;
  const ownerScore = owner ? SCORES[ratingOf(owner.id) ?? 'last'] : 0;

  function scoreOf(format: InputFormat, rating: Rating | undefined): number {
    const score = rating ? SCORES[rating] : 0;
    if (format === owner) return SCORES.declared + LEAD;
    if (named.includes(format)) return score + SHARED_EXTENSION_BONUS;
    // Only a special case of the file's own format comes before it, such as a query plan in a `.json` file.
    if (owner && format.writtenIn?.includes(owner.id) && score >= SCORES.sure && score > ownerScore)
      return SCORES.declared + score;
    // A spreadsheet that reads only as something else is in doubt.
    return named.length > 1 && rating === 'likely' ? score - LEAD : score;
  }

  return INPUT_FORMATS.flatMap((format): Candidate[] => {
    const rating = format.rate(clues, ratingOf) || undefined;
    const isNamed = named.includes(format);
    const isKin = owner?.family !== undefined && format.family === owner.family;
    return rating || isNamed || isKin ? [{ format, rating, isNamed, score: scoreOf(format, rating) }] : [];
  }).sort((a, b) => b.score - a.score);
}

/** Whether a text is plainly a tree or a document, and no list of keys. */
export function isStructured(text: string, fileExtension?: string): boolean {
  const { inside, fence } = unfenced(text.includes('```') ? text.replace(/\r\n?/g, '\n') : text, true);
  if (!/\S/.test(inside)) return false;
  const clues = cluesOf(inside);
  const candidates = candidatesFor(clues, extensionOf(fence, fileExtension));
  const best = candidates.find(({ rating, score }) => rating || score > SCORES.declared);
  if (best?.isNamed && best.score > SCORES.declared) return true;
  if (best && best.score >= SCORES.likely) return !best.format.mayBeKeys?.(clues);
  // A spreadsheet's file holds keys only if it has one row, one column, or no words.
  return candidates.some(({ isNamed }) => isNamed) && isSheet(clues) && /\p{L}/u.test(clues.head);
}
