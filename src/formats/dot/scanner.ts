import type { Range } from '../../core/errors.ts';
import { expected, neverClosed, skip, skipSpace } from '../shared/scan.ts';

export interface Token extends Range {
  readonly kind: 'word' | 'string' | 'html' | 'sign';
  readonly text: string;
}

export type Attributes = Readonly<Record<string, Token>>;

export const NO_ATTRIBUTES: Attributes = {};

const COMMENT = /\/\/.*|#.*|\/\*[\s\S]*?\*\//y;
const WORD = /-?(?:\.\d+|\d+(?:\.\d*)?)(?![\w\u0080-\uffff])|[\w\u0080-\uffff]+/y;
const SIGN = /->|--|./sy;

/** Holds one token of DOT at a time. */
export class DotScanner {
  readonly #text: string;
  token: Token;
  previousEnd = 0;

  constructor(text: string) {
    this.#text = text;
    this.token = this.#tokenAt(0);
  }

  get isAtEnd(): boolean {
    return this.token.start >= this.#text.length;
  }

  /** Whether the token is this sign, or this keyword in any letter case. */
  is(wanted: string): boolean {
    const { kind, text } = this.token;
    return (kind === 'sign' || kind === 'word') && text.length === wanted.length && text.toLowerCase() === wanted;
  }

  take(wanted: string): boolean {
    const found = this.is(wanted);
    if (found) this.#advance();
    return found;
  }

  expect(wanted: string): void {
    if (!this.take(wanted)) throw expected(wanted, this.#text, this.token.start);
  }

  /** Strings joined by `+` are one name. */
  name(): Token {
    let name = this.token;
    if (name.kind === 'sign') throw expected('a name', this.#text, name.start);
    for (this.#advance(); name.kind === 'string' && this.take('+'); this.#advance()) {
      name = { ...name, text: name.text + this.token.text, end: this.token.end };
    }
    return name;
  }

  /** Any lists such as `[label="a", shape=box]` that come next. */
  attributes(): Attributes {
    if (!this.is('[')) return NO_ATTRIBUTES;
    const attributes = new Map<string, Token>();
    while (this.take('[')) {
      while (!this.take(']')) {
        const name = this.name();
        attributes.set(name.text, this.take('=') ? this.name() : { ...name, text: 'true' });
        if (!this.take(',')) this.take(';');
      }
    }
    return Object.fromEntries(attributes);
  }

  #advance(): void {
    this.previousEnd = this.token.end;
    this.token = this.#tokenAt(this.token.end);
  }

  #tokenAt(from: number): Token {
    const text = this.#text;
    let start = skipSpace(text, from);
    for (let end = skip(COMMENT, text, start); end > start; end = skip(COMMENT, text, start))
      start = skipSpace(text, end);
    if (text[start] === '"' || text[start] === '<') {
      const end = this.#closed(start);
      const inside = text.slice(start + 1, end - 1);
      if (text[start] === '<') return { kind: 'html', text: inside, start, end };
      return {
        kind: 'string',
        text: inside.replace(/\\./gs, (pair) => (pair === '\\"' ? '"' : pair === '\\\n' ? '' : pair)),
        start,
        end,
      };
    }
    const wordEnd = skip(WORD, text, start);
    const end = wordEnd > start ? wordEnd : skip(SIGN, text, start);
    return { kind: wordEnd > start ? 'word' : 'sign', text: text.slice(start, end), start, end };
  }

  /** The end of a string, or of HTML in nested angle brackets. */
  #closed(start: number): number {
    const text = this.#text;
    const isString = text[start] === '"';
    for (let at = start + 1, depth = 1; at < text.length; at++) {
      if (isString && text[at] === '\\') at += 1;
      else if (!isString && text[at] === '<') depth += 1;
      else if (text[at] === (isString ? '"' : '>') && --depth === 0) return at + 1;
    }
    throw neverClosed(text, start);
  }
}
