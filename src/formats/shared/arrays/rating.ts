import type { Clues, Rating } from '../../../protocol/format.ts';
import { isMarkedLine } from '../clues.ts';
import { NUMBER } from '../number.ts';
import { findQuoteEnd, sampleLines, skip } from '../scan.ts';
import { NULL_WORDS } from './list.ts';
import { ARRAY_PREFIX } from './patterns.ts';

/** Rates a text as either kind of binary array: a level order or a heap array. */
export function rateArray(clues: Clues): Rating | false {
  if (isBracketedArray(clues)) return 'sure';
  if (!isBareArray(clues)) return false;
  if (/^level[-_ ]?order/i.test(clues.head)) return 'sure';
  // Lines of two numbers are more often edges.
  return clues.lines.length > 1 && clues.lines.slice(1).every((line) => /^\S+[ ,\t]+[^\s,]+$/.test(line))
    ? 'possible'
    : 'likely';
}

/** The first items of a flat list, and whether they are all. */
export function flatListOf(clues: Clues): { items: string[]; isWhole: boolean } {
  const { text } = clues;
  const start = skip(ARRAY_PREFIX, text, 0);
  const [, list = '', end] = /^["[{]*([^\]}]*)(.?)/.exec(text.slice(start, start + 20_000)) ?? [];
  const items = rateArray(clues) || /^"[^"]*"\s*$/.test(clues.head) ? list.split(/[\s,;"]+/).filter(Boolean) : [];
  return { items, isWhole: end !== '' || text.length < start + 20_000 };
}

/** A list with no list inside it, and no colons, perhaps after `root =`. */
function isBracketedArray({ text }: Clues): boolean {
  const start = skip(ARRAY_PREFIX, text, 0);
  const list = text.slice(start, start + 200);
  if (/^\s*(?:const|let|var) +(?!root|tree)/.test(text) || isMarkedLine(list)) return false;
  if (!/^(?:\[|\{\s*(?:[-\d#]|\w\s*,))/.test(list) || /^\[\s*[^\s\d,"'\]-][^\s,\]]*\s+[^\s,\]]/.test(list))
    return false;
  if (/^\{[^"'{}]*=/.test(list) || /^\[[^\]\n]*\.rs:\d/.test(list)) return false;
  const sign = /["'[\]{}(:]|\/[/*]/g;
  sign.lastIndex = start + 1;
  for (let found = sign.exec(text); found; found = sign.exec(text)) {
    if (found[0] !== '"' && found[0] !== "'")
      return '}]'.includes(found[0]) && !/^\s*\(/.test(text.slice(sign.lastIndex));
    sign.lastIndex = Math.max(sign.lastIndex, findQuoteEnd(text, found.index));
  }
  return true;
}

/** `3 1 9`, `a b c` or `1,2,null,3`, but not a line of words. */
function isBareArray({ text }: Clues): boolean {
  const lines = sampleLines(text.slice(skip(ARRAY_PREFIX, text, 0)));
  if (lines.length === 0 || lines.some((line) => /^\s|^[-*+#] [^#]*$/.test(line) && lines.length > 1)) return false;
  if (/^\s*(?:const|let|var) +(?!root|tree)/.test(text) || /^[[{]/.test(lines[0])) return false;
  if (lines.length === 1 && /^[^\s,/\\()]+(?:, *[^\s,/\\()]+)+,?$/.test(lines[0])) return true;
  // The last word of a long line may be cut short.
  const words = lines
    .flatMap((line) => line.split(/[\s,;]+/).slice(0, line.length > 990 ? -1 : undefined))
    .filter(Boolean);
  const isValue = (word: string) =>
    (NUMBER.test(word) && !word.endsWith('.')) ||
    NULL_WORDS.has(word) ||
    (lines.length === 1 ? /^\p{L}$/u : /^N$/).test(word);
  return words.every(isValue) && !/^# \p{L}/u.test(lines[0]);
}
