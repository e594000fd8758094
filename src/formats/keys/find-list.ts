import { keyFromText } from '../../core/trees/key.ts';
import { isSeparator, KeyScanner } from './scanner.ts';

const CLOSING_BRACKETS: Readonly<Record<string, string>> = {
  '[': ']',
  '(': ')',
  '{': '}',
  '⟨': '⟩',
  '\u3008': '\u3009',
  '\u2329': '\u232a',
  '<': '>',
  '‹': '›',
};

/** `A =`, `int a[] =`, `A[1..9] =` or `keys:`, before a bracket. */
const NAME =
  /^\s*((?:\p{L}[\w[\]-]{0,20} ){0,2}\p{L}[\p{L}\p{N}_.-]{0,40}(?:\[[^\]\n]{0,12}\])?) *:?[=:]\s*(?=[[({⟨\u3008\u2329<‹])/u;

/** `preorder:`, `Keys =` or `Insert`, before a list with no brackets. */
const BARE_NAME = /^\s*(\p{L}[\p{L} _-]{0,40}?)(?: *:(?=[\s\d])| +=(?= )|(?<=\binsert)(?= ))\s*/iu;

const LIST_WORD = /order|traversal|keys|insert|input|list|array|words|sequence|elements|values/i;

const FENCE = /^\s*```\w*[ \t]*\r?\n|\n```\s*$/g;

const ITEM = String.raw`(?:"[^"\n]*"|'[^'\n]*'|[^\s,;:=()[\]{}"']+)`;

/** A key with its value, as `(5, 10)`, `[5, 10]` or `a: 1`. */
const PAIRS = [
  new RegExp(String.raw`[([]( *${ITEM} *),( *${ITEM} *)[)\]]`, 'g'),
  new RegExp(String.raw`(?<![^\s,;])(${ITEM}):( +${ITEM})`, 'g'),
];

/** The end of `2, 1, and 7.` */
const LAST_AND = /([^\s,]+)(,?\s+)and(\s+)([^\s,]+?)\.?\s*$/;

const SENTENCE_TAIL = 200;

interface List {
  /** The keys alone. What is left out inside it has become spaces, so that places stay. */
  readonly body: string;
  /** Where the body begins in the text. */
  readonly shift: number;
  readonly bracket?: string;
  readonly leftOut: readonly string[];
  /** The text has pairs in brackets, which the body has as `key=value`. */
  readonly hasTuples?: boolean;
}

/** Finds the list in a text that has it as a book or a program would. */
export function listIn(given: string): List {
  // Each operation of a long script has a list of its own, which is mostly one number.
  if (/^\d{1,15}$/.test(given)) return { body: given, shift: 0, leftOut: [] };
  const text = given.slice(0, SENTENCE_TAIL).includes('```')
    ? given.replace(FENCE, (fence) => ' '.repeat(fence.length))
    : given;
  const list = withoutLastAnd(withoutName(text));
  for (const pair of PAIRS) {
    const isAllPairs = (part: string): boolean => /^[\s,;]*$/.test(part.replace(pair, ''));
    // A plain list is spared the search through all of it.
    if (list.body.trimStart().slice(0, SENTENCE_TAIL).search(pair) !== 0 || !isAllPairs(list.body)) continue;
    const hasTuples = pair === PAIRS[0];
    return { ...list, hasTuples, body: list.body.replace(pair, hasTuples ? ' $1=$2 ' : '$1=$2') };
  }
  return list;
}

function withoutName(text: string): List {
  const name = NAME.exec(text.slice(0, SENTENCE_TAIL));
  const named = name && withoutBrackets(text.slice(name[0].length));
  // `a=(1)` is a key with its value.
  const isNamed = name && named?.bracket && /[\s,]/.test(name[0].trim() + named.body.slice(0, SENTENCE_TAIL));
  const { body, bracket } = isNamed ? named : withoutBrackets(text);
  const shift = bracket ? text.indexOf(bracket, isNamed ? name[0].length : 0) + 1 : 0;
  const bare = bracket ? null : BARE_NAME.exec(text.slice(0, SENTENCE_TAIL));
  if (!bare) return { body, shift, bracket, leftOut: isNamed ? [name[1]] : [] };
  const rest = text.slice(bare[0].length);
  const items = rest
    .slice(0, SENTENCE_TAIL)
    .split(/[\s,;]+/)
    .filter((item) => item && item !== 'and');
  // Before words, a name could as well be the first of them.
  const areNumbers = items.every((item) => /^[-−+]?[\d.]*$/.test(item));
  const isListed = bare[0].includes(':') && LIST_WORD.test(bare[1]) && !items.some((item) => /[:=]/.test(item));
  return items.length > 1 && (areNumbers || isListed)
    ? { body: rest, shift: bare[0].length, leftOut: [bare[1]] }
    : { body, shift, leftOut: [] };
}

function withoutLastAnd({ body, shift, bracket, leftOut }: List): List {
  const tail = body.slice(-SENTENCE_TAIL);
  const and = LAST_AND.exec(tail);
  if (!and) return { body, shift, bracket, leftOut };
  const [, before, gap, space, last] = and;
  const head = body.slice(0, body.length - tail.length + and.index + before.length);
  // Among words, only a list with a comma after each of the others has an "and" that is no key.
  const areNumbers = [before, last].every((word) => typeof keyFromText(word) !== 'string');
  const isListed = (gap[0] === ',' || head.includes(',')) && !/[^\s,]\s+[^\s,]/.test(head.trim());
  if (!areNumbers && !isListed) return { body, shift, bracket, leftOut };
  return { body: `${head}${gap}   ${space}${last}`, shift, bracket, leftOut: [...leftOut, 'and'] };
}

/** Takes off a pair of brackets round the whole list. `(a) b (c)` has none: its first bracket closes early. */
function withoutBrackets(text: string): { body: string; bracket?: string } {
  let start = 0;
  let end = text.length - 1;
  while (start < end && isSeparator(text, start)) start += 1;
  while (start < end && isSeparator(text, end)) end -= 1;
  if (text[end] === '.') end -= 1;
  const bracket = text[start];
  if (start >= end || CLOSING_BRACKETS[bracket] !== text[end]) return { body: text };

  const body = text.slice(start + 1, end);
  // A tag is no list.
  if (bracket === '<' && (body.includes('<') || !/^\s*[-−\d]|,/.test(body))) return { body: text };
  if (!body.includes(text[end])) return { body, bracket };
  const scanner = new KeyScanner(body, bracket === '{');
  return scanner.closesEarly(bracket, text[end]) ? { body: text } : { body, bracket };
}
