import { entityNamed } from '../shared/entities.ts';
import { isSpace, skip } from '../shared/scan.ts';

export const [START, END, TEXT, DONE] = [0, 1, 2, 3];
const OTHER = 4;

const PROLOGUE =
  /\s*(?:<\?xml version=(["'])1\.0\1(?: encoding=(["'])[\w-]+\2)?(?: standalone=(["'])(?:yes|no)\3)? ?\?>)?/y;
const BRANCH = /left|right|children/iy;
const FORBIDDEN = /[^\t\n -\ufefe]/;
/** Any entity but the five of XML, and the numbers of characters that are surely allowed and no spaces. */
const RARE_ENTITY =
  /&(?!(?:amp|lt|gt|quot|apos|#(?:3[3-9]|[4-9]\d|1[01]\d|12[0-6]|16[1-9]|1[7-9]\d|[2-4]\d\d|82[1-2]\d)|#x(?:2[1-9a-fA-F]|[3-6c-fC-F][\da-fA-F]|201[\da-fA-F]));)/;
const LONE_SURROGATE = /[\ud800-\udbff](?![\udc00-\udfff])|(?<![\ud800-\udbff])[\udc00-\udfff]/;
const [LESS, MORE, SLASH, BANG, EQUALS, QUOTE, APOSTROPHE] = Array.from('<>/!="\'', (sign) => sign.charCodeAt(0));
/** Each attribute is compared with those before it, which would be slow for many. */
const MOST_ATTRIBUTES = 100;
/** A name begins with a character of kind 2, and goes on with those of kind 1 too. */
const NAME_KINDS = Uint8Array.from({ length: 128 }, (_, code) => {
  const sign = String.fromCharCode(code);
  return /[A-Za-z_]/.test(sign) ? 2 : Number(/[\d.:-]/.test(sign));
});

/** The text that a stretch of plain XML stands for. */
export function decoded(written: string): string {
  return written.includes('&') ? written.replace(/&(#?\w+);/g, (found, name) => entityNamed(name) ?? found) : written;
}

/**
 * Walks through XML as programs write it: elements, attributes, text, common entities and comments between elements.
 * It checks what it passes, and gives `OTHER` for anything else, which the library then reads or refuses.
 */
export class XmlTokens {
  /** The token in hand runs from `start` to `end`. A text is trimmed to `textStart` and `textEnd`. */
  start = 0;
  end: number;
  textStart = 0;
  textEnd = 0;
  nameEnd = 0;
  /** For each attribute of a start tag: the start and end of its name, and the start and end of its value. */
  readonly attributes: number[] = [];
  attributeCount = 0;
  depth = 0;
  /** The start tag in hand has the same name as its parent. */
  isLikeParent = false;
  /** An element was met that holds the branches of a node, which only the ordinary reader knows how to follow. */
  hasBranches = false;
  readonly #text: string;
  /** The start and end of the name of each open element. */
  readonly #names: number[] = [];
  #isEmptyTag = false;
  #hasRoot = false;

  constructor(text: string) {
    this.#text = text;
    this.end = skip(PROLOGUE, text, 0);
  }

  static mayRead(text: string): boolean {
    return !(
      FORBIDDEN.test(text) ||
      LONE_SURROGATE.test(text) ||
      text.includes(']]>') ||
      (text.includes('&') && RARE_ENTITY.test(text))
    );
  }

  next(): number {
    const text = this.#text;
    if (this.#isEmptyTag) {
      this.#isEmptyTag = false;
      this.depth -= 1;
      return END;
    }
    this.start = this.end;
    let at = this.#pastSpace(this.end);
    while (text.charCodeAt(at) === LESS && text.charCodeAt(at + 1) === BANG) {
      const close = text.indexOf('--', at + 4);
      if (!text.startsWith('<!--', at) || close < 0 || text.charCodeAt(close + 2) !== MORE) return OTHER;
      at = this.#pastSpace(close + 3);
      if (at < text.length && text.charCodeAt(at) !== LESS) return OTHER;
    }
    if (at === text.length) return this.depth === 0 && this.#hasRoot ? DONE : OTHER;
    if (text.charCodeAt(at) !== LESS) return this.#readText(at);
    this.start = at;
    return text.charCodeAt(at + 1) === SLASH ? this.#readEnd(at + 2) : this.#readStart(at + 1);
  }

  #readText(from: number): number {
    const text = this.#text;
    this.end = text.indexOf('<', from);
    if (this.depth === 0 || this.end < 0 || text.charCodeAt(this.end + 1) === BANG) return OTHER;
    this.textStart = from;
    for (this.textEnd = this.end; text.charCodeAt(this.textEnd - 1) <= 32; ) this.textEnd -= 1;
    // Other kinds of space would be trimmed too.
    return isSpace(text.charCodeAt(from)) || isSpace(text.charCodeAt(this.textEnd - 1)) ? OTHER : TEXT;
  }

  #readEnd(from: number): number {
    if (this.depth === 0) return OTHER;
    const end = this.#pastName(from);
    this.depth -= 1;
    this.end = end + 1;
    return this.#isNameOf(this.depth, from, end) && this.#text.charCodeAt(end) === MORE ? END : OTHER;
  }

  #readStart(from: number): number {
    const text = this.#text;
    let end = this.#pastName(from);
    if (end === from || (this.depth === 0 && this.#hasRoot)) return OTHER;
    this.#hasRoot = true;
    this.nameEnd = end;
    this.isLikeParent = this.depth > 0 && this.#isNameOf(this.depth - 1, from, end);
    if (!this.isLikeParent && end - from > 3) this.hasBranches ||= skip(BRANCH, text, from) === end;
    this.#names[2 * this.depth] = from;
    this.#names[2 * this.depth++ + 1] = end;
    this.attributeCount = 0;
    for (let at = this.#pastSpace(end); ; at = this.#pastSpace(end)) {
      this.#isEmptyTag = text.charCodeAt(at) === SLASH;
      const close = this.#isEmptyTag ? at + 1 : at;
      this.end = close + 1;
      if (text.charCodeAt(close) === MORE) return START;
      end = at > end ? this.#pastAttribute(at) : -1;
      if (end < 0) return OTHER;
    }
  }

  #pastAttribute(from: number): number {
    const text = this.#text;
    const { attributes } = this;
    const equals = this.#pastName(from);
    const quote = text.charCodeAt(equals + 1);
    if (equals === from || text.charCodeAt(equals) !== EQUALS || (quote !== QUOTE && quote !== APOSTROPHE)) return -1;
    let end = equals + 2;
    // A line end in a value would become a space.
    for (let code = text.charCodeAt(end); code !== quote; code = text.charCodeAt(++end))
      if (!(code >= 32) || code === LESS) return -1;
    const slot = 4 * this.attributeCount++;
    for (let other = 0; other < slot; other += 4)
      if (this.#areEqual(attributes[other], attributes[other + 1], from, equals)) return -1;
    attributes[slot] = from;
    attributes[slot + 1] = equals;
    attributes[slot + 2] = equals + 2;
    attributes[slot + 3] = end;
    return this.attributeCount > MOST_ATTRIBUTES ? -1 : end + 1;
  }

  #isNameOf(depth: number, start: number, end: number): boolean {
    return this.#areEqual(this.#names[2 * depth], this.#names[2 * depth + 1], start, end);
  }

  #areEqual(start: number, end: number, otherStart: number, otherEnd: number): boolean {
    if (end - start !== otherEnd - otherStart) return false;
    for (let at = 0; at < end - start; at++)
      if (this.#text.charCodeAt(start + at) !== this.#text.charCodeAt(otherStart + at)) return false;
    return true;
  }

  #pastName(from: number): number {
    if (NAME_KINDS[this.#text.charCodeAt(from)] !== 2) return from;
    let at = from + 1;
    while (NAME_KINDS[this.#text.charCodeAt(at)] > 0) at += 1;
    return at;
  }

  #pastSpace(from: number): number {
    let at = from;
    while (this.#text.charCodeAt(at) <= 32) at += 1;
    return at;
  }
}
