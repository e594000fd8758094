import type { Range } from '../../../core/errors.ts';
import { checkNodeCount } from '../../../core/limits.ts';
import { errorAt } from '../../../core/places.ts';
import { shortened } from '../../../core/text.ts';
import type { OpenNode } from '../nodes.ts';
import { NUMBER } from '../number.ts';
import { expected, isQuote, neverClosed, quoteEnd, skipSpace, stringAt, wordScanner } from '../scan.ts';

export const NULL_WORDS: ReadonlySet<string> = new Set(
  '# null Null NULL None none nil Nil NIL nullptr undefined'.split(' '),
);

const CLOSERS: Readonly<Record<string, string>> = { '[': ']', '{': '}', '(': ')' };
const ARROW = /^(?:->|→)$/;
/** Empty slots cost little, and a sparse heap array has many. */
const SLOTS_PER_NODE = 4;

const wordEnd = wordScanner(',;[]{}()');

export function binaryNodeAt(label: string, start: number, end: number): OpenNode {
  return { label, children: [null, null], range: { start, end } };
}

/** Reads a flat list, in brackets or bare, as leaves and empty slots. A bare list runs to `limit`. */
export function scanList(text: string, from: number, limit: number): { items: (OpenNode | null)[]; end: number } {
  const start = skipSpace(text, from);
  const closer = CLOSERS[text[start]];
  const items: (OpenNode | null)[] = [];
  let nodes = 0;
  let commas = 0;
  let afterComma = true;
  let missingComma = -1;
  let previousEnd = start;
  let at = skipSpace(text, closer ? start + 1 : start);
  for (; at < limit && text[at] !== closer; at = skipSpace(text, at)) {
    if (text[at] === ',' || text[at] === ';') {
      if (afterComma) throw expected('a value or null', text, at);
      afterComma = true;
      commas += 1;
      at += 1;
      continue;
    }
    const quoted = isQuote(text[at]);
    const end = quoted ? quoteEnd(text, at) : wordEnd(text, at);
    if (end === at) throw expected(closer ? `a value or ${closer}` : 'a value', text, at);
    const label = quoted ? stringAt(text, at, end) : text.slice(at, end);
    const isWord = !quoted && !(text[at] >= '0' && text[at] <= '9');
    if (!(isWord && ARROW.test(label))) {
      if (!afterComma && missingComma < 0 && !text.slice(previousEnd, at).includes('\n')) missingComma = at;
      const isEmpty = isWord && NULL_WORDS.has(label);
      if (!isEmpty) nodes += 1;
      checkNodeCount(Math.max(nodes, items.length / SLOTS_PER_NODE));
      items.push(isEmpty ? null : binaryNodeAt(label, at, end));
    }
    afterComma = false;
    at = previousEnd = end;
  }
  if (closer && at >= limit) throw neverClosed(text, start);
  if (closer && commas > 0 && missingComma >= 0) {
    throw errorAt('A comma is missing here, or a label with a space needs quotes', text, missingComma);
  }
  return { items, end: closer ? at + 1 : limit };
}

/** GeeksforGeeks writes an empty slot as a bare N, which among numbers can mean nothing else. */
export function withoutBareN(items: (OpenNode | null)[], text: string): (OpenNode | null)[] {
  const isBareN = (item: OpenNode | null) => item?.label === 'N' && text[item.range.start] === 'N';
  if (!items.some(isBareN) || isBareN(items[0])) return items;
  const amongNumbers = items.every((item) => !item || isBareN(item) || NUMBER.test(item.label));
  return amongNumbers ? items.map((item) => (isBareN(item) ? null : item)) : items;
}

export function scanWhole(text: string, start: number): { items: (OpenNode | null)[]; skipped: Range[] } {
  // LeetCode quotes a serialised tree whole.
  const isQuoted = /^"[^",]*,[^"]*"\s*$/.test(text.slice(start));
  const list = isQuoted ? text.slice(0, text.lastIndexOf('"')) : text;
  const { items, end } = scanList(list, isQuoted ? start + 1 : start, list.length);
  return { items: withoutBareN(items, text), skipped: [{ start: end, end: text.length }] };
}

export function surplus({ label, range }: OpenNode, text: string): Error {
  return errorAt(`"${shortened(label)}" has no place: the tree is complete before it`, text, range.start, range.end);
}
