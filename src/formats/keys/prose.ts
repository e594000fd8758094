import { type Key, keyFromText } from '../../core/trees/key.ts';

const FEWEST_WORDS = 40;
const SAMPLED_WORDS = 2_000;
const SENTENCE_END = /^\S*\p{L}[.!?]$/u;
const OPENERS = `([{"'“‘«¿¡`;
const CLOSERS = `)]}"'”’».:!?…`;

/** Whether keys read like running text: many words, with a sentence ending every so often. */
export function isProse(keys: readonly Key[]): boolean {
  const sample = keys.slice(0, SAMPLED_WORDS);
  const ends = sample.filter((key) => typeof key === 'string' && SENTENCE_END.test(key)).length;
  return sample.length >= FEWEST_WORDS && ends >= Math.max(3, sample.length / 100) && ends <= sample.length / 4;
}

/** The words without the punctuation round them, so that `License.` and `(License` are `License`. */
export function bareWords(keys: readonly Key[]): Key[] {
  const words: Key[] = [];
  for (const key of keys) {
    const word = withoutPunctuation(String(key));
    if (word !== '') words.push(keyFromText(word));
  }
  return words;
}

function withoutPunctuation(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && OPENERS.includes(text[start])) start += 1;
  while (start < end && CLOSERS.includes(text[end - 1])) end -= 1;
  // A bracket opened inside the word, as in `Work(s)`, keeps its partner.
  if (text[end] === ')' && text.lastIndexOf('(', end) > start) end += 1;
  return text.slice(start, end);
}
