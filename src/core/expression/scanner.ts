import { type InputError, messageOf } from '../errors.ts';
import { checkInputText, checkNodeCount } from '../limits.ts';
import { errorAt } from '../places.ts';
import { shortened } from '../text.ts';
import { CONSTANTS, quoted, stringOf } from './literals.ts';
import { type Expression, type ExpressionKind, NO_CHILDREN } from './syntax.ts';

/** The first four are also kinds of node. A `symbol` is punctuation or an operator, words such as `and` included. */
type TokenKind = 'number' | 'string' | 'constant' | 'name' | 'symbol' | 'newline' | 'end';

export type Singles = 'letters' | 'digits';

const NUMBER =
  /0x[\da-f][\da-f_]*|0o[0-7][0-7_]*|0b[01][01_]*|(?:\d[\d_]*(?:\.(?:\d[\d_]*)?)?|\.\d[\d_]*)(?:e[+-]?\d+)?/iy;
/** Unicode lets a name go on with `·`, but in `a·b` that is a product. */
const NAME = /[\p{ID_Start}_](?:(?!·)\p{ID_Continue})*/uy;
const COMMENT = /[^\r\n]*/y;
const OTHER_SPACE = /[^\S\r\n]|\u200b/;
const OPERATOR_WORDS = new Set(['and', 'or', 'not', 'in', 'is']);
const SINGLE_SYMBOLS = '+-*/%^&|<>=()[]{},:≈!';
const DOUBLE_SYMBOLS = new Set(['**', '//', '==', '!=', '<=', '>=']);
const TYPOGRAPHIC: Readonly<Record<string, string>> = {
  '−': '-',
  '–': '-',
  '×': '*',
  '∗': '*',
  '·': '*',
  '⋅': '*',
  '∙': '*',
  '↑': '^',
  '÷': '/',
  '≤': '<=',
  '≥': '>=',
  '≠': '!=',
};

const SPACE = 0x20;
const HASH = 0x23;
const POINT = 0x2e;

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/** Holds one token at a time, so that a long text makes no token objects. It also makes and counts the nodes. */
export class Scanner {
  readonly source: string;
  kind: TokenKind = 'end';
  /** An operator is in its ASCII spelling. */
  text = '';
  start = 0;
  end = 0;
  /** Where the token before this one ended, line breaks aside. */
  previousEnd = 0;
  nodeCount = 0;
  /** Each letter, and with `digits` each digit too, is an operand of its own, as in `AB+CD-*`. */
  readonly #singles: Singles | undefined;

  constructor(source: string, singles?: Singles) {
    checkInputText(source);
    this.source = source;
    this.#singles = singles;
    this.advance();
  }

  is(symbol: string): boolean {
    return this.text === symbol && this.kind === 'symbol';
  }

  isAtLineEnd(): boolean {
    return this.kind === 'newline' || this.kind === 'end';
  }

  /** Returns whether there were any. */
  skipNewlines(): boolean {
    const found = this.kind === 'newline';
    while (this.kind === 'newline') this.advance();
    return found;
  }

  /** Moves to the first token at or after `from`. */
  advance(from: number = this.end): void {
    if (this.kind !== 'newline') this.previousEnd = from;
    const { source } = this;
    let at = from;
    for (; at < source.length; at++) {
      const code = source.charCodeAt(at);
      if (code === HASH) at = this.#endOf(COMMENT, at) - 1;
      else if (code > SPACE && code < 0x7f) break;
      else if (code !== SPACE && !OTHER_SPACE.test(source[at])) break;
    }
    this.start = at;
    if (at < source.length) this.#scan(source[at], source[at + 1] ?? '');
    else this.#take('end', at);
  }

  /** A node whose own token is the current one. */
  node(kind: ExpressionKind, label: string = this.text): Expression {
    return this.#node(kind, label, this.end, 2 * this.start);
  }

  /** A node that has no token, just before the current one. */
  impliedNode(kind: ExpressionKind, label: string): Expression {
    return this.#node(kind, label, this.start, 2 * this.start + 1);
  }

  /** The current token, for a message. */
  describe(): string {
    if (this.isAtLineEnd()) return 'the end of the line';
    const text = shortened(this.source.slice(this.start, this.end), 24);
    return this.kind === 'string' ? text : `"${text}"`;
  }

  error(cause: string, start: number = this.start, end: number = this.end): InputError {
    return errorAt(cause, this.source, start, Math.max(end, start + 1));
  }

  #node(kind: ExpressionKind, label: string, end: number, id: number): Expression {
    checkNodeCount(++this.nodeCount);
    return { kind, label, children: NO_CHILDREN, start: this.start, end, id };
  }

  #take(kind: TokenKind, end: number, text: string = this.source.slice(this.start, end)): void {
    this.kind = kind;
    this.end = end;
    this.text = text;
  }

  /** Where a match at `start` ends; 0 for none. */
  #endOf(pattern: RegExp, start: number = this.start): number {
    pattern.lastIndex = start;
    pattern.test(this.source);
    return pattern.lastIndex;
  }

  #scan(first: string, second: string): void {
    const { start } = this;
    if (this.#singles && this.#scanSingle(first)) return;
    if (isDigit(first.charCodeAt(0)) || (first === '.' && isDigit(second.charCodeAt(0)))) this.#scanNumber();
    else if ((second === '=' || second === first) && DOUBLE_SYMBOLS.has(first + second))
      this.#take('symbol', start + 2);
    else if (SINGLE_SYMBOLS.includes(first)) this.#take('symbol', start + 1, first);
    else if (first === '\n' || first === '\r') this.#take('newline', start + 1);
    else if (first === '"' || first === "'") this.#scanString(first);
    else if (TYPOGRAPHIC[first]) this.#take('symbol', start + 1, TYPOGRAPHIC[first]);
    else this.#scanWord();
  }

  /** Some books that write operands so also write `$` for a power. */
  #scanSingle(first: string): boolean {
    const end = this.start + 1;
    if (/\p{L}/u.test(first)) this.#take('name', end);
    else if (this.#singles === 'digits' && isDigit(first.charCodeAt(0))) this.#take('number', end);
    else if ('*/$'.includes(first)) this.#take('symbol', end, first === '$' ? '^' : first);
    else return false;
    return true;
  }

  /** Whether a minus sign can be part of a number. */
  get hasNegativeNumbers(): boolean {
    return this.#singles !== 'digits';
  }

  #scanNumber(): void {
    let end = this.start;
    while (isDigit(this.source.charCodeAt(end))) end += 1;
    // Most numbers are plain digits before a space or a sign, and need no pattern.
    const isPlain = this.source.charCodeAt(end) < POINT;
    this.#take('number', isPlain ? end : this.#endOf(NUMBER));
  }

  #scanWord(): void {
    const end = this.#endOf(NAME);
    if (end === 0) {
      const character = String.fromCodePoint(this.source.codePointAt(this.start) as number);
      throw this.error(`Unexpected character ${quoted(character)}`, this.start, this.start + character.length);
    }
    this.#take('name', end);
    if (OPERATOR_WORDS.has(this.text)) this.kind = 'symbol';
    else if (CONSTANTS.has(this.text)) this.kind = 'constant';
  }

  #scanString(quote: string): void {
    let isEscaped = false;
    for (let at = this.start + 1; at < this.source.length; at++) {
      const character = this.source[at];
      if (character === '\n' || character === '\r') break;
      if (character === quote && !isEscaped) {
        this.#take('string', at + 1);
        this.#checkEscapes();
        return;
      }
      isEscaped = character === '\\' && !isEscaped;
    }
    throw this.error('The string has no closing quote', this.start, this.start + 1);
  }

  #checkEscapes(): void {
    try {
      if (this.text.includes('\\')) stringOf(this.text);
    } catch (thrown) {
      throw this.error(messageOf(thrown));
    }
  }
}
