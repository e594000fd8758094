import { chosen } from '../fields/stored.ts';

/**
 * Each way to read a field has a title for the button that chooses it, and one for the button that leads back to the
 * automatic reading. The keys are saved, so they never change.
 */
export const READ_AS = {
  auto: { title: '', back: '' },
  expression: { title: 'Calculate', back: 'As data' },
  data: { title: 'As data', back: 'Calculate' },
  text: { title: 'As text', back: 'As numbers' },
  numbers: { title: 'As numbers', back: 'As typed' },
  words: { title: 'As words', back: 'As phrases' },
  commas: { title: 'Part at commas', back: 'As numbers' },
  characters: { title: 'As characters', back: 'As one item' },
} as const;

export type ReadAs = keyof typeof READ_AS;

/** What is saved of a field. A field that was saved with no choice is read automatically. */
export interface Typed {
  readonly text: string;
  readonly readAs?: string;
}

export function readAsOf({ readAs = '' }: Typed): ReadAs {
  return chosen(READ_AS, readAs);
}

/** A choice lasts while its text is added to or trimmed. A text that replaces it starts afresh. */
export function readAsAfterEdit(before: Typed, after: string): ReadAs {
  const { text } = before;
  const shorter = Math.min(text.length, after.length);
  let same = 0;
  while (same < shorter && text[same] === after[same]) same += 1;
  const isKept = shorter > 0 && text.endsWith(after.slice(after.length - (shorter - same)));
  return isKept ? readAsOf(before) : 'auto';
}
