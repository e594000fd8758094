import { InputError, type Range } from '../../core/errors.ts';
import { checkNodeCount, LIMITS } from '../../core/limits.ts';
import { withCommas } from '../../core/text.ts';
import { type Key, keyFromText } from '../../core/trees/key.ts';

export interface KeyList {
  readonly keys: Key[];
  /** The value of each key, by index. It ends at the last key that has one. */
  readonly values: (string | undefined)[];
  /** Words round the list that are no keys: its name, and a last "and". */
  readonly leftOut?: readonly string[];
}

const CLOSING_QUOTES: Readonly<Record<string, string>> = { '"': '"', "'": "'", '“': '”', '‘': '’' };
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
  /^\s*((?:\p{L}[\w[\]]{0,20} ){0,2}\p{L}[\p{L}\p{N}_.]{0,40}(?:\[[^\]\n]{0,12}\])?) *:?[=:]\s*(?=[[({⟨\u3008\u2329<‹])/u;
/** The end of `2, 1, and 7.` */
const LAST_AND = /([^\s,]+)(,?\s+)and(\s+)([^\s,]+?)\.?\s*$/;
const SENTENCE_TAIL = 200;
const WIDE_SEPARATOR = /[\s\u0085\u200b，、；]/;
const LINE_END = /[\n\r\u0085\u2028\u2029]/;
const SPACE = /\s/;
const EQUALS = 61;

/** Reads keys as people type them. docs/trees.md has the rules. No text is a fault, unless it passes a limit. */
export function readKeys(text: string): KeyList {
  const { body, bracket, leftOut } = listIn(text);
  const scanner = new KeyScanner(body, bracket === '{');
  const keys: Key[] = [];
  const values: (string | undefined)[] = [];
  let distinct: Set<number | string> | undefined;
  while (scanner.skipSeparators()) {
    const whole = scanner.loneWholeNumber();
    const key = whole < 0 ? keyFromText(scanner.key()) : whole;
    const value = whole < 0 ? scanner.value() : undefined;
    if (value !== undefined) {
      while (values.length < keys.length) values.push(undefined);
      values.push(value);
    }
    // Repeats may need no node, so a long list is too long only once its different keys are too many.
    if (keys.push(key) > LIMITS.nodes) {
      distinct ??= new Set(keys.map(spelling));
      checkNodeCount(distinct.add(spelling(key)).size);
      if (keys.length > LIMITS.keys) {
        throw new InputError(`The list is too long: the limit is ${withCommas(LIMITS.keys)} keys, repeats included`);
      }
    }
  }
  return leftOut.length > 0 ? { keys, values, leftOut } : { keys, values };
}

/** The keys that `readKeys` gives, one at a time, each with the place of itself and its value. */
export function* placedKeys(text: string): Generator<Range & { readonly key: Key }> {
  const { body, bracket, shift } = listIn(text);
  const scanner = new KeyScanner(body, bracket === '{');
  while (scanner.skipSeparators()) {
    const start = scanner.at;
    const key = keyFromText(scanner.key());
    scanner.value();
    // The search for a value that is left out passes spaces.
    let end = scanner.at;
    while (isSeparator(body, end - 1)) end -= 1;
    yield { key, start: start + shift, end: end + shift };
  }
}

/** Writes a key so that `readKeys` gives it back. */
export function quotedKey(key: Key): string {
  if (typeof key !== 'string') return String(key);
  if (key !== '' && !/["'“‘=]|^[[({⟨\u3008\u2329<‹]/.test(key) && !key.split('').some((_, at) => isSeparator(key, at)))
    return key;
  const quote = key.includes('"') && !key.includes("'") ? "'" : '"';
  return quote + key.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`) + quote;
}

function spelling(key: Key): number | string {
  return typeof key === 'object' ? key.text : key;
}

function isSeparator(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code < 128 ? code <= 32 || code === 44 || code === 59 : WIDE_SEPARATOR.test(text[at]);
}

interface List {
  /** The keys alone. What is left out inside it has become spaces, so that places stay. */
  readonly body: string;
  /** Where the body begins in the text. */
  readonly shift: number;
  readonly bracket?: string;
  readonly leftOut: readonly string[];
}

/** Finds the list in a text that has it as a book or a program would. */
export function listIn(text: string): List {
  const name = NAME.exec(text.slice(0, SENTENCE_TAIL));
  const named = name && withoutBrackets(text.slice(name[0].length));
  // `a=(1)` is a key with its value.
  const isNamed = name && named?.bracket && /[\s,]/.test(name[0].trim() + named.body.slice(0, SENTENCE_TAIL));
  const { body, bracket } = isNamed ? named : withoutBrackets(text);
  const shift = bracket ? text.indexOf(bracket, isNamed ? name[0].length : 0) + 1 : 0;
  const leftOut = isNamed ? [name[1]] : [];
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

class KeyScanner {
  readonly #text: string;
  /** Between braces, a quoted key may take its value after a colon, as in JSON and Python. */
  readonly #colonBinds: boolean;
  #at = 0;

  constructor(text: string, colonBinds: boolean) {
    this.#text = text;
    this.#colonBinds = colonBinds;
  }

  get at(): number {
    return this.#at;
  }

  /** Moves to the next key, and returns false if the text has no more. */
  skipSeparators(): boolean {
    while (this.#at < this.#text.length && isSeparator(this.#text, this.#at)) this.#at += 1;
    return this.#at < this.#text.length;
  }

  /** The commonest key of a long list, read without making a string: digits, one separator, and more digits. Else -1. */
  loneWholeNumber(): number {
    const text = this.#text;
    let [at, whole] = [this.#at, 0];
    for (let digit = text.charCodeAt(at) - 48; digit >= 0 && digit <= 9; digit = text.charCodeAt(++at) - 48)
      whole = whole * 10 + digit;
    const length = at - this.#at;
    const next = text.charCodeAt(at + 1);
    const isPlain = length > 0 && length < 10 && (length === 1 || text[this.#at] !== '0');
    if (!isPlain || !(next >= 48 && next <= 57) || !isSeparator(text, at)) return -1;
    this.#at = at;
    return whole;
  }

  key(): string {
    return this.#quoted() ?? this.#bare(true);
  }

  /** The value that follows the key just read, if there is one. */
  value(): string | undefined {
    const text = this.#text;
    const sign = this.#pastSpaces(this.#at);
    const touches = sign === this.#at;
    if (text.charCodeAt(sign) !== EQUALS && !(touches && text[sign] === ':')) return undefined;
    const start = this.#pastSpaces(sign + 1);
    const missing = start === text.length || isSeparator(text, start);
    // In `a == b` and `a =`, the signs are keys of their own.
    if (!touches && (missing || text.charCodeAt(sign + 1) === EQUALS)) return undefined;
    this.#at = start;
    if (missing) return '';
    const value = this.#quoted() ?? this.#bare(false);
    // In `a= b=2`, the value of `a` is left out.
    if (touches && text[sign] === '=' && start > sign + 1 && /^[^"'“‘=][^=]*=/.test(text.slice(start, this.#at))) {
      this.#at = start;
      return '';
    }
    return value;
  }

  /** Whether a bracket outside quotes closes one that the text never opened. */
  closesEarly(opening: string, closing: string): boolean {
    let depth = 0;
    while (this.skipSeparators()) {
      if (this.#quoted() !== undefined) continue;
      if (this.#text[this.#at] === '=') {
        this.#at += 1;
        continue;
      }
      for (const character of this.#bare(true)) {
        if (character === opening) depth += 1;
        else if (character === closing && --depth < 0) return true;
      }
    }
    return false;
  }

  #pastSpaces(from: number): number {
    const text = this.#text;
    let at = from;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code !== 32 && code !== 9 && (code < 128 || !SPACE.test(text[at]) || LINE_END.test(text[at]))) break;
    }
    return at;
  }

  #bare(endsAtEquals: boolean): string {
    const text = this.#text;
    const start = this.#at;
    const stops = endsAtEquals && text.charCodeAt(start) !== EQUALS;
    let end = start + 1;
    while (end < text.length && !isSeparator(text, end) && !(stops && text.charCodeAt(end) === EQUALS)) end += 1;
    this.#at = end;
    return text.slice(start, end);
  }

  /** A quote opens only if the very next one on its line ends a key. Otherwise it is stray: just a character. */
  #quoted(): string | undefined {
    const text = this.#text;
    const code = text.charCodeAt(this.#at);
    if (code !== 34 && code !== 39 && code < 128) return undefined;
    const opening = text[this.#at];
    const closing = CLOSING_QUOTES[opening];
    if (!closing) return undefined;
    const escapable = (character: string): boolean => character === closing || character === '\\';

    let content = '';
    let from = this.#at + 1;
    for (let at = from; at < text.length && !LINE_END.test(text[at]); at++) {
      if (text[at] === '\\' && escapable(text[at + 1])) {
        content += text.slice(from, at);
        from = ++at;
      } else if (text[at] === closing && this.#endsKey(at)) {
        this.#at = at + 1;
        return content + text.slice(from, at);
      } else if (text[at] === closing || text[at] === opening) {
        break;
      }
    }
    return undefined;
  }

  #endsKey(quote: number): boolean {
    const text = this.#text;
    const next = text[quote + 1];
    if (next === undefined || next === '=' || (next === ':' && this.#colonBinds)) return true;
    // A quote with a space on each side stands alone, unless all that it would close is a space.
    const alone = SPACE.test(next) && SPACE.test(text[quote - 1]) && quote > this.#at + 2;
    return !alone && isSeparator(text, quote + 1);
  }
}
