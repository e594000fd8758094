import type { Range } from '../../../core/errors.ts';
import { errorAt } from '../../../core/places.ts';
import { NUMBER } from '../number.ts';
import { expected, isQuote, neverClosed, quoteEnd, skip, skipSpace, stringAt, wordScanner } from '../scan.ts';
import { Document, itemKey, Kind, NO_KEY, type Spelling, UNLISTED_KEY } from './document.ts';

/** `tree = ` or `const tree = ` before a literal that was copied from a program. */
export const ASSIGNMENT = /(?:(?:export +)?(?:const|let|var) +)?[\w$.]+ *= *(?=[[{])/y;

const NULLS = /^(?:null|None|nil|undefined)$/;
const CONSTANTS = /^(?:[Tt]rue|[Ff]alse|NaN|nan|[-+]?(?:Infinity|inf)|0x[\da-fA-F]+)$/;
/** The numbers and constants of strict JSON, which need no other test. */
const STRICT_SCALAR = /(?:-?\d+(?:\.\d+)?|true|false)(?=[,}\]\n])/y;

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

const [QUOTE, COMMA, COLON, BRACE, BRACE_END, BRACKET, PARENTHESIS, PARENTHESIS_END, SLASH, HASH, LESS] = Array.from(
  '",:{}[()/#<',
  (sign) => sign.charCodeAt(0),
);
/** Past so many, keys are data, and are not worth a number each. */
const MOST_NAMES = 4_000;

/**
 * Parses JSON, JSON Lines, and the literals that JavaScript and Python print: comments, trailing commas, single
 * quotes, bare keys, tuples, sets and instances. There is no recursion, so no limit on nesting.
 */
export function scanJson(text: string): Document {
  return new JsonScanner(text).scan();
}

/** A value's origin is where it starts as a member: at its key, if it has one. */
class JsonScanner implements Spelling {
  readonly #text: string;
  readonly #document: Document;
  // For each open collection: where its bracket stands, and how many members it has so far.
  readonly #openers = [0];
  readonly #sizes = [0];
  #depth = 0;
  /** Of the innermost: the code of the sign that ends it, and whether it is a map. */
  #closer = -1;
  #isKeyed = false;
  /** The member in hand begins here, and has this key. */
  #origin = 0;
  #key: number = NO_KEY;

  constructor(text: string) {
    this.#text = text;
    this.#document = new Document(text, this, text.length / 6);
  }

  text(value: number): string {
    const text = this.#text;
    const { table } = this.#document;
    const start = table.startOf(value);
    const code = text.charCodeAt(start);
    if (this.#document.isCollection(value))
      return code === BRACE || code === BRACKET ? '' : text.slice(start, skip(CLASS_NAME, text, start));
    const end = table.endOf(value);
    return code === QUOTE || isQuote(text[start]) ? stringAt(text, start, end) : text.slice(start, end);
  }

  unlistedKey(origin: number): string {
    return stringAt(this.#text, origin, quoteEnd(this.#text, origin));
  }

  memberRange(value: number, origin: number): Range {
    return { start: origin, end: this.#document.table.endOf(value) };
  }

  scan(): Document {
    const text = this.#text;
    let at = skipTrivia(text, skip(ASSIGNMENT, text, skipTrivia(text, 0)));
    const isJava = JAVA_MAP.test(text.slice(at, at + 200));
    while (at < text.length) at = this.#step(at, isJava);
    if (this.#depth > 0) throw neverClosed(text, this.#openers[this.#depth]);
    return this.#document;
  }

  #enter(depth: number): void {
    const opener = this.#text.charCodeAt(this.#openers[depth]);
    this.#depth = depth;
    this.#closer = depth === 0 ? -1 : opener + (opener === PARENTHESIS ? 1 : 2);
    this.#isKeyed = depth > 0 && this.#document.kindOf(this.#document.table.top) === Kind.map;
  }

  /** Reads a scalar or a bracket, and returns where the next begins. */
  #step(at: number, isJava: boolean): number {
    const text = this.#text;
    const { table } = this.#document;
    const depth = this.#depth;
    if (text.charCodeAt(at) === this.#closer) {
      table.setEnd(table.close(), at + 1);
      this.#enter(depth - 1);
      return this.#pastSeparator(at + 1);
    }
    const isKeyed = this.#isKeyed;
    this.#origin = at;
    this.#key = depth === 0 ? NO_KEY : itemKey(this.#sizes[depth]++);
    const end = isJava ? this.#addJavaMember(at, isKeyed) : this.#addValue(isKeyed ? this.#pastKey(at) : at);
    return this.#depth > depth ? skipTrivia(text, end) : this.#pastSeparator(end);
  }

  #pastKey(start: number): number {
    const text = this.#text;
    const { names } = this.#document;
    if (this.#closer === PARENTHESIS_END) {
      const after = skip(KEYWORD, text, start);
      if (after === start) throw expected('a name and =', text, start);
      this.#key = names.numberOf(text.slice(start, after - 1));
      return skipTrivia(text, after);
    }
    let end: number;
    if (text.charCodeAt(start) === QUOTE) {
      end = quoteEnd(text, start);
      const key = names.numberAt(text, start + 1, end - 1, MOST_NAMES);
      this.#key = key < 0 ? UNLISTED_KEY : key;
    } else {
      const from = text.startsWith("u'", start) ? start + 1 : start;
      end = keyEnd(text, from);
      if (end === from) throw expected('a key or }', text, from);
      this.#key = names.numberOf(isQuote(text[from]) ? stringAt(text, from, end) : text.slice(from, end));
    }
    const colon = skipTrivia(text, end);
    if (text.charCodeAt(colon) === COLON) return skipTrivia(text, colon + 1);
    // Ruby writes `=>` for the colon.
    if (!text.startsWith('=>', colon)) throw expected('a colon after the key', text, colon);
    return skipTrivia(text, colon + 2);
  }

  #addJavaMember(start: number, isKeyed: boolean): number {
    const text = this.#text;
    const equals = isKeyed ? skip(JAVA_KEY, text, start) : -1;
    if (isKeyed && text[equals] !== '=') throw expected('= after the key', text, equals);
    if (isKeyed) this.#key = this.#document.names.numberOf(text.slice(start, equals).trim());
    const from = isKeyed ? skipSpace(text, equals + 1) : start;
    const end = isQuote(text[from]) ? from : skip(JAVA_VALUE, text, from);
    const word = text.slice(from, end).trimEnd();
    const isEmptyString = isKeyed && ',}'.includes(text[from] ?? '?');
    if (word || isEmptyString) return this.#add(word === 'null' ? Kind.null : Kind.scalar, from, from + word.length);
    return text[from] === '{' ? this.#add(Kind.map, from, from + 1) : this.#addValue(from);
  }

  /** Adds a whole scalar, or just the opening bracket of a collection, and returns where that ends. */
  #addValue(start: number): number {
    const text = this.#text;
    const code = text.charCodeAt(start);
    if (code === QUOTE) return this.#add(Kind.scalar, start, quoteEnd(text, start));
    if (code === BRACE || code === BRACKET) {
      const inner = text.charCodeAt(skipSpace(text, start + 1));
      if (inner === QUOTE || inner === BRACE) return this.#add(code === BRACE ? Kind.map : Kind.list, start, start + 1);
    }
    const end = digitsEnd(text, start) || skip(STRICT_SCALAR, text, start);
    return end > start ? this.#add(Kind.scalar, start, end) : this.#addAnyValue(start);
  }

  #addAnyValue(start: number): number {
    const text = this.#text;
    const sign = text[start];
    if (isQuote(sign)) return this.#add(Kind.scalar, start, quoteEnd(text, start));
    const opaqueEnd = sign <= '9' && sign !== '.' ? start : skip(OPAQUE, text, start);
    if (opaqueEnd > start) return this.#add(Kind.scalar, start, opaqueEnd);
    if (sign === '{') return this.#add(isSet(text, start) ? Kind.list : Kind.map, start, start + 1);
    if (sign === '[' || sign === '(') return this.#add(Kind.list, start, start + 1);
    const end = wordEnd(text, start);
    const word = text.slice(start, end);
    if (NUMBER.test(word) || CONSTANTS.test(word)) return this.#add(Kind.scalar, start, end);
    if (NULLS.test(word)) return this.#add(Kind.null, start, end);
    if (word === 'u' && isQuote(text[end])) return this.#addAnyValue(end);
    const nameEnd = skip(CLASS_NAME, text, start);
    if (nameEnd === start) throw expected('a value', text, start);
    const inside = skipSpace(text, nameEnd) + 1;
    const hasFields = text[inside - 1] === '{' || skip(KEYWORD, text, inside) > inside;
    return this.#add(hasFields ? Kind.map : Kind.list, start, inside);
  }

  #add(kind: number, start: number, end: number): number {
    this.#document.add(kind, this.#key, this.#origin, start, end);
    if (kind > Kind.list) return end;
    this.#openers[this.#depth + 1] = end - 1;
    this.#sizes[this.#depth + 1] = 0;
    this.#enter(this.#depth + 1);
    return end;
  }

  #pastSeparator(from: number): number {
    const text = this.#text;
    const at = skipTrivia(text, from);
    if (at === text.length) return at;
    if (text.charCodeAt(at) === COMMA || (this.#depth === 0 && text[at] === ';')) return skipTrivia(text, at + 1);
    if (this.#depth > 0) {
      if (text.charCodeAt(at) !== this.#closer)
        throw expected(`a comma or ${String.fromCharCode(this.#closer)}`, text, at);
    } else if (!'{['.includes(text[at]) && !text.slice(from, at).includes('\n')) {
      throw expected('the end of the document', text, at);
    }
    return at;
  }
}

/** Where a whole number ends that a comma or a brace follows, or else 0. */
function digitsEnd(text: string, start: number): number {
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 48 || code > 57) return at > start && (code === COMMA || code === BRACE_END) ? at : 0;
  }
  return 0;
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

/** Passes spaces and comments. */
function skipTrivia(text: string, from: number): number {
  const at = skipSpace(text, from);
  const code = at < text.length ? text.charCodeAt(at) : 0;
  return code === SLASH || code === HASH || code === LESS ? skipComments(text, at) : at;
}

function skipComments(text: string, from: number): number {
  let at = from;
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
