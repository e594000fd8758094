// Nothing is read wrongly in silence, and no reader has to remember that. Once a text is read, its words are looked up
// among those of the tree: labels, values, badges, edge labels and details. A word that is not there must have given
// structure (the format's `keywords`, or a stretch that the reader `used`), or be one that the format `ignores`.
// Any other word is left out, and so is whatever the reader says that it `skipped`.

import type { Range } from '../../core/errors.ts';
import { placeAt } from '../../core/places.ts';
import { counted, shortened, withCommas } from '../../core/text.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import type { InputFormat, Parsed } from '../../protocol/format.ts';
import { forEachLine } from './scan.ts';
import { WordSet, wordEnd } from './word-set.ts';

/** An escape or an entity spells the letters round it otherwise than the label does. */
const ESCAPED = /(?<![\p{L}\p{N}])[\p{L}\p{N}]*(?:(?:\\\w|&#?\w+;|#\w+;)[\p{L}\p{N}]*)+/gu;
const MOST_QUOTED = 2;
const [IGNORED, KEYWORD] = [1, 2];
const HAS_WORD = /[\p{L}\p{N}]/u;

/** The stretches of a text that are not in its tree, in order, and at most one a line. */
export function leftOutOf(text: string, parsed: Parsed, format: InputFormat, isVouched: boolean): Range[] {
  const skipped = (parsed.skipped ?? []).flatMap((range) => linesIn(text, range));
  const found = isVouched ? skipped : skipped.concat(missingWords(text, parsed, format));
  const stretches: { start: number; end: number }[] = [];
  for (const { start, end } of found.sort((a, b) => a.start - b.start)) {
    const last = stretches.at(-1);
    if (last && !text.slice(last.end, start).includes('\n')) last.end = Math.max(last.end, end);
    else stretches.push({ start, end });
  }
  return stretches;
}

/** What the format itself ignores in a text. That is counted apart from what is left out. */
export function ignoredIn(text: string, { ignores }: InputFormat): Range[] {
  return [...matchesOf(text, ignores)];
}

/** Says how much is left out and quotes the first of it. The lines that the format ignores are counted apart. */
export function leftOutNotice(text: string, leftOut: readonly Range[], ignoredLines: number): string {
  const quotes = leftOut.slice(0, MOST_QUOTED).map(({ start, end }) => {
    const words = text.slice(start, Math.min(end, start + 200)).replace(/\s+/g, ' ');
    return `"${shortened(words)}" (line ${withCommas(placeAt(text, start).line)})`;
  });
  const isOne = leftOut.length === 1;
  const lines = counted(leftOut.length, 'line');
  const subject = leftOut.every((range) => fillsLine(text, range)) ? lines : `${isOne ? 'Part' : 'Parts'} of ${lines}`;
  const more = leftOut.length > MOST_QUOTED ? ' and more' : '';
  const notice = `${subject} ${isOne ? 'is' : 'are'} not in the tree. Left out: ${quotes.join(', ')}${more}.`;
  if (ignoredLines === 0) return notice;
  const hold = ignoredLines === 1 ? 'holds' : 'hold';
  return `${notice} ${counted(ignoredLines, 'more line')} ${hold} only what the format ignores, such as comments.`;
}

/** Counts the lines that have words, all of which the format ignores. A keyword gives structure, so its line is not one. */
export function countIgnoredLines(text: string, leftOut: readonly Range[], format: InputFormat): number {
  const ignored = ignoredIn(text, format);
  if (ignored.length === 0) return 0;
  const roles = new Uint8Array(text.length);
  for (const { start, end } of matchesOf(text, format.keywords)) roles.fill(KEYWORD, start, end);
  for (const { start, end } of ignored) {
    // In a comment, a keyword is only a word.
    const isComment = !HAS_WORD.test(text[start]) && roles[start] !== KEYWORD;
    for (let at = start; at < end; at++) if (isComment || roles[at] !== KEYWORD) roles[at] = IGNORED;
  }
  for (const { start, end } of leftOut) roles.fill(0, start, end);
  let count = 0;
  forEachLine(text, (start, end) => {
    let hasWord = false;
    for (let at = start; at < end; at++) {
      if (wordEnd(text, at) === at) continue;
      if (roles[at] !== IGNORED) return;
      hasWord = true;
      at = wordEnd(text, at);
    }
    if (hasWord) count += 1;
  });
  return count;
}

function missingWords(text: string, { roots, used = [], usedWords = [] }: Parsed, format: InputFormat): Range[] {
  const words = wordsOf(roots);
  for (const word of usedWords) words.addAll(word);
  const starts = words.missingFrom(text);
  if (starts.length === 0) return [];
  const isExplained = new Uint8Array(text.length);
  for (const { start, end } of used) isExplained.fill(1, start, end);
  let missing = starts.filter((start) => !isExplained[start]);
  for (const pattern of [format.keywords, format.ignores, ESCAPED]) {
    // Often only a first keyword is missing, and then the rest of the text is not looked at again.
    const last = missing.at(-1);
    if (last === undefined) break;
    for (const { start, end } of matchesOf(text, pattern)) {
      if (start > last) break;
      isExplained.fill(1, start, end);
    }
    missing = missing.filter((start) => !isExplained[start]);
  }
  return missing.map((start) => ({ start, end: wordEnd(text, start) }));
}

function wordsOf(roots: readonly PlainNode[]): WordSet {
  const words = new WordSet();
  const pending = [...roots];
  for (let node = pending.pop(); node; node = pending.pop()) {
    words.addAll(node.label);
    if (node.value) words.addAll(node.value);
    if (node.edgeLabel) words.addAll(node.edgeLabel);
    if (node.badge) words.addAll(node.badge);
    if (node.color) words.addAll(node.color);
    if (node.details) for (const detail of node.details) for (const part of detail) words.addAll(part);
    for (const child of node.children) if (child) pending.push(child);
  }
  return words;
}

/** A match whose group `kept` took part only steps over a string, so that no comment is seen inside it. */
function* matchesOf(text: string, pattern: RegExp | undefined): Generator<Range> {
  for (const found of pattern ? text.matchAll(pattern) : [])
    if (found.groups?.kept === undefined) yield { start: found.index, end: found.index + found[0].length };
}

/** The part of each line that lies in the range, where it holds a word. */
function linesIn(text: string, { start, end }: Range): Range[] {
  return Array.from(text.slice(start, end).matchAll(/[^\s,;](?:.*[^\s,;])?/g))
    .filter(([line]) => HAS_WORD.test(line))
    .map(({ 0: line, index }) => ({ start: start + index, end: start + index + line.length }));
}

function fillsLine(text: string, { start, end }: Range): boolean {
  const lineEnd = text.indexOf('\n', end);
  const before = text.slice(text.lastIndexOf('\n', start) + 1, start);
  return !HAS_WORD.test(before) && !HAS_WORD.test(text.slice(end, lineEnd < 0 ? text.length : lineEnd));
}
