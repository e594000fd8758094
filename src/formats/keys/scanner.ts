const CLOSING_QUOTES: Readonly<Record<string, string>> = { '"': '"', "'": "'", '“': '”', '‘': '’' };

const WIDE_SEPARATOR = /[\s\u0085\u200b，、；]/;

const LINE_END = /[\n\r\u0085\u2028\u2029]/;

const SPACE = /\s/;

const EQUALS = 61;

export function isSeparator(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code < 128 ? code <= 32 || code === 44 || code === 59 : WIDE_SEPARATOR.test(text[at]);
}

/** Walks through a list, a key and its value at a time. */
export class KeyScanner {
  readonly #text: string;
  /** Between braces, a quoted key may take its value after a colon, as in JSON and Python. */
  readonly #colonBinds: boolean;
  /** A comma before three digits is part of its number. */
  readonly #hasThousands: boolean;
  #at = 0;

  constructor(text: string, colonBinds: boolean, hasThousands: boolean = false) {
    this.#hasThousands = hasThousands;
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
    if (!isPlain || this.#hasThousands || !(next >= 48 && next <= 57) || !isSeparator(text, at)) return -1;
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
    for (; end < text.length && !(stops && text.charCodeAt(end) === EQUALS); end++) {
      if (isSeparator(text, end) && !(this.#hasThousands && /^\d,\d{3}(?!\d)/.test(text.slice(end - 1, end + 5))))
        break;
    }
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
