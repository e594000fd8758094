import { errorAt } from '../../../core/errors.ts';
import { NUMBER } from '../number.ts';
import { expected, isQuote, neverClosed, quoteEnd, skip, skipSpace, stringAt, wordScanner } from '../scan.ts';
import { append, checkValueCount, type Datum, datumOf } from './datum.ts';

/** `tree = ` or `const tree = ` before a literal that was copied from a program. */
export const ASSIGNMENT = /(?:(?:export +)?(?:const|let|var) +)?[\w$.]+ *= *(?=[[{])/y;

const NULLS = /^(?:null|None|nil|undefined)$/;
const CONSTANTS = /^(?:[Tt]rue|[Ff]alse|NaN|nan|[-+]?(?:Infinity|inf)|0x[\da-fA-F]+)$/;
const CLOSERS: Readonly<Record<string, string>> = { '{': '}', '[': ']', '(': ')' };

/** A class before its fields or arguments: `Node(`, `TreeNode{`, `Node {`. */
const CLASS_NAME = /[A-Za-z_][\w.]*(?=\(| ?\{)/y;
const KEYWORD = /\s*\w+=/y;
/** What a program prints for a value that has no literal, or that it leaves out. */
const OPAQUE =
  /<[^<>\n]*>|b(?:'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*")|\[(?:(?!None|True|False|NaN|Infinity)[A-Z]\w+|(?:Circular|Function|Getter)[^\]\n]*)\]|[[{](?:\.\.\.|…)[\]}]|\.\.\. \d+ more items?|[A-Za-z_][\w.]*\((?!\w+=)[^()[\]{}\n]*\)/y;
/** Java prints a map as `{a=1, b=[x y]}`, with no quotes anywhere. */
export const JAVA_MAP = /^[[\s]*\{\s*[^\s"'{}[\]:=,][^"'{}[\]:=,\n]*=(?![>=])/;
const JAVA_KEY = /[^=,{}[\]\n]*/y;
const JAVA_VALUE = /[^,{}[\]\n]*(?=[,}\]\n])/y;
/** Node's console puts this before an object that comes again. */
const REFERENCE = /<ref \*\d+>/y;
const TUPLE = /\([^(){}\n]*\)/y;

const wordEnd = wordScanner(',:;[]{}()"\'/');

/**
 * Parses JSON, JSON Lines, and the literals that JavaScript and Python print: comments, trailing commas, single
 * quotes, bare keys, tuples, sets and instances. Returns the top-level values. There is no recursion, so no limit on
 * nesting. After the `most` values that are wanted, it stops where it is.
 */
export function parseJson(text: string, most: number = Infinity): Datum[] {
  const values: Datum[] = [];
  const open: Datum[] = [];
  /** The last member so far of the innermost open collection. */
  let previous: Datum | undefined;
  let count = 0;
  let at = skipTrivia(text, skip(ASSIGNMENT, text, skipTrivia(text, 0)));
  const isJava = JAVA_MAP.test(text.slice(at, at + 200));
  while (at < text.length) {
    if (count === most) return values;
    const parent: Datum | undefined = open[open.length - 1];
    if (parent && text[at] === closerOf(parent, text)) {
      parent.end = ++at;
      previous = open.pop();
    } else {
      const datum = isJava
        ? javaMemberAt(text, at, parent)
        : parent?.kind === 'map'
          ? memberAt(text, at, parent)
          : valueAt(text, '', at);
      datum.memberStart = at;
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
  if (open.length > 0) throw neverClosed(text, openerAt(open[open.length - 1], text));
  return values;
}

function openerAt({ start, text: className }: Datum, text: string): number {
  return className ? skipSpace(text, start + className.length) : start;
}

function closerOf(collection: Datum, text: string): string {
  return CLOSERS[text[openerAt(collection, text)]];
}

function memberAt(text: string, start: number, map: Datum): Datum {
  if (map.text && closerOf(map, text) === ')') {
    const after = skip(KEYWORD, text, start);
    if (after === start) throw expected('a name and =', text, start);
    return valueAt(text, text.slice(start, after - 1), skipTrivia(text, after));
  }
  if (text[start] === 'u' && text[start + 1] === "'") return memberAt(text, start + 1, map);
  const quoted = isQuote(text[start]);
  const end = keyEnd(text, start);
  if (end === start) throw expected('a key or }', text, start);
  const colon = skipTrivia(text, end);
  // Ruby writes `=>` for the colon.
  const isRocket = text[colon] === '=' && text[colon + 1] === '>';
  if (text[colon] !== ':' && !isRocket) throw expected('a colon after the key', text, colon);
  const key = quoted ? stringAt(text, start, end) : text.slice(start, end);
  return valueAt(text, key, skipTrivia(text, colon + (isRocket ? 2 : 1)));
}

function javaMemberAt(text: string, start: number, parent: Datum | undefined): Datum {
  const equals = parent?.kind === 'map' ? skip(JAVA_KEY, text, start) : -1;
  if (equals >= 0 && text[equals] !== '=') throw expected('= after the key', text, equals);
  const key = equals < 0 ? '' : text.slice(start, equals).trim();
  const from = equals < 0 ? start : skipSpace(text, equals + 1);
  const end = isQuote(text[from]) ? from : skip(JAVA_VALUE, text, from);
  const word = text.slice(from, end).trimEnd();
  const isEmptyString = equals >= 0 && ',}'.includes(text[from] ?? '?');
  if (word || isEmptyString) return datumOf(word === 'null' ? 'null' : 'scalar', key, word, from, from + word.length);
  return text[from] === '{' ? datumOf('map', key, '', from, from + 1) : valueAt(text, key, from);
}

function keyEnd(text: string, start: number): number {
  if (isQuote(text[start])) return quoteEnd(text, start);
  return Math.max(wordEnd(text, start), skip(text[start] === '(' ? TUPLE : OPAQUE, text, start));
}

/** Python prints a set with no double quotes at its start, so `{"a", 1}` is still broken JSON. */
function isSet(text: string, brace: number): boolean {
  const first = skipSpace(text, brace + 1);
  if (text[first] === '"' || !/['(\d-]/.test(text[first] ?? '')) return false;
  return /[,}]/.test(text[skipSpace(text, keyEnd(text, first))] ?? '');
}

/** A whole scalar, or just the opening bracket of a collection. */
function valueAt(text: string, key: string, start: number): Datum {
  const sign = text[start];
  if (isQuote(sign)) {
    const end = quoteEnd(text, start);
    return datumOf('scalar', key, stringAt(text, start, end), start, end);
  }
  const opaqueEnd = sign <= '9' && sign !== '.' ? start : skip(OPAQUE, text, start);
  if (opaqueEnd > start) return datumOf('scalar', key, text.slice(start, opaqueEnd), start, opaqueEnd);
  if (sign === '{') return datumOf(isSet(text, start) ? 'list' : 'map', key, '', start, start + 1);
  if (sign === '[' || sign === '(') return datumOf('list', key, '', start, start + 1);
  const end = wordEnd(text, start);
  const word = text.slice(start, end);
  if (NUMBER.test(word) || CONSTANTS.test(word)) return datumOf('scalar', key, word, start, end);
  if (NULLS.test(word)) return datumOf('null', key, word, start, end);
  if (word === 'u' && isQuote(text[end])) return valueAt(text, key, end);
  const nameEnd = skip(CLASS_NAME, text, start);
  if (nameEnd === start) throw expected('a value', text, start);
  const inside = skipSpace(text, nameEnd) + 1;
  const hasFields = text[inside - 1] === '{' || skip(KEYWORD, text, inside) > inside;
  return datumOf(hasFields ? 'map' : 'list', key, text.slice(start, nameEnd), start, inside);
}

function skipSeparator(text: string, from: number, parent: Datum | undefined): number {
  const at = skipTrivia(text, from);
  if (text[at] === ',' || (!parent && text[at] === ';')) return skipTrivia(text, at + 1);
  if (at === text.length) return at;
  if (parent) {
    const closer = closerOf(parent, text);
    if (text[at] !== closer) throw expected(`a comma or ${closer}`, text, at);
  } else if (!'{['.includes(text[at]) && !text.slice(from, at).includes('\n')) {
    throw expected('the end of the document', text, at);
  }
  return at;
}

/** Passes spaces and comments. */
function skipTrivia(text: string, from: number): number {
  let at = skipSpace(text, from);
  while (text[at] === '/' || text[at] === '#' || text[at] === '<') {
    if (text[at] === '<') return skipSpace(text, skip(REFERENCE, text, at));
    const isBlock = text.startsWith('/*', at);
    if (!isBlock && text[at] === '/' && text[at + 1] !== '/') break;
    const end = isBlock ? text.indexOf('*/', at + 2) : text.indexOf('\n', at);
    if (end < 0 && isBlock) throw errorAt('This comment is never closed', text, at);
    at = end < 0 ? text.length : skipSpace(text, end + (isBlock ? 2 : 1));
  }
  return at;
}
