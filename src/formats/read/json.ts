import { errorAt } from '../../core/errors.ts';
import { NUMBER } from '../number.ts';
import { append, checkValueCount, type Datum, datumOf } from './datum.ts';
import { expected, isQuote, neverClosed, quoteEnd, skip, skipSpace, stringAt, wordScanner } from './scan.ts';

/** `tree = ` or `const tree = ` before a literal that was copied from a program. */
export const ASSIGNMENT = /(?:(?:export +)?(?:const|let|var) +)?[\w$.]+ *= *(?=[[{])/y;

const NULLS = /^(?:null|None|undefined)$/;
const CONSTANTS = /^(?:[Tt]rue|[Ff]alse|NaN|nan|[-+]?(?:Infinity|inf)|0x[\da-fA-F]+)$/;
const CLOSERS: Readonly<Record<string, string>> = { '{': '}', '[': ']', '(': ')' };

const wordEnd = wordScanner(',:;[]{}()"\'/');

/**
 * Parses JSON, JSON Lines, and the literals that JavaScript and Python print: comments, trailing commas, single
 * quotes, bare keys and tuples. Returns the top-level values. There is no recursion, so no limit on nesting.
 */
export function parseJson(text: string): Datum[] {
  const values: Datum[] = [];
  const open: Datum[] = [];
  /** The last member so far of the innermost open collection. */
  let previous: Datum | undefined;
  let count = 0;
  let at = skipTrivia(text, skip(ASSIGNMENT, text, skipTrivia(text, 0)));
  while (at < text.length) {
    const parent: Datum | undefined = open[open.length - 1];
    if (parent && text[at] === CLOSERS[text[parent.start]]) {
      parent.end = ++at;
      previous = open.pop();
    } else {
      const datum = parent?.kind === 'map' ? memberAt(text, at) : valueAt(text, '', at);
      checkValueCount(++count);
      if (parent) previous = append(parent, previous, datum);
      else values.push(datum);
      at = datum.end;
      if (datum.kind === 'map' || datum.kind === 'list') {
        open.push(datum);
        previous = undefined;
        at = skipTrivia(text, at);
        continue;
      }
    }
    at = skipSeparator(text, at, open[open.length - 1]);
  }
  if (open.length > 0) throw neverClosed(text, open[open.length - 1].start);
  return values;
}

function memberAt(text: string, start: number): Datum {
  const quoted = isQuote(text[start]);
  const end = quoted ? quoteEnd(text, start) : wordEnd(text, start);
  if (end === start) throw expected('a key or }', text, start);
  const colon = skipTrivia(text, end);
  if (text[colon] !== ':') throw expected('a colon after the key', text, colon);
  return valueAt(text, quoted ? stringAt(text, start, end) : text.slice(start, end), skipTrivia(text, colon + 1));
}

/** A whole scalar, or just the opening bracket of a collection. */
function valueAt(text: string, key: string, start: number): Datum {
  const sign = text[start];
  if (sign === '{') return datumOf('map', key, '', start, start + 1);
  if (sign === '[' || sign === '(') return datumOf('list', key, '', start, start + 1);
  if (isQuote(sign)) {
    const end = quoteEnd(text, start);
    return datumOf('scalar', key, stringAt(text, start, end), start, end);
  }
  const end = wordEnd(text, start);
  const word = text.slice(start, end);
  if (NUMBER.test(word) || CONSTANTS.test(word)) return datumOf('scalar', key, word, start, end);
  if (NULLS.test(word)) return datumOf('null', key, word, start, end);
  throw expected('a value', text, start);
}

function skipSeparator(text: string, from: number, parent: Datum | undefined): number {
  const at = skipTrivia(text, from);
  if (text[at] === ',' || (!parent && text[at] === ';')) return skipTrivia(text, at + 1);
  if (at === text.length) return at;
  if (parent) {
    const closer = CLOSERS[text[parent.start]];
    if (text[at] !== closer) throw expected(`a comma or ${closer}`, text, at);
  } else if (!'{['.includes(text[at]) && !text.slice(from, at).includes('\n')) {
    throw expected('the end of the document', text, at);
  }
  return at;
}

/** Passes spaces and comments. */
function skipTrivia(text: string, from: number): number {
  let at = skipSpace(text, from);
  while (text[at] === '/' || text[at] === '#') {
    const isBlock = text.startsWith('/*', at);
    if (!isBlock && text[at] === '/' && text[at + 1] !== '/') break;
    const end = isBlock ? text.indexOf('*/', at + 2) : text.indexOf('\n', at);
    if (end < 0 && isBlock) throw errorAt('This comment is never closed', text, at);
    at = end < 0 ? text.length : skipSpace(text, end + (isBlock ? 2 : 1));
  }
  return at;
}
