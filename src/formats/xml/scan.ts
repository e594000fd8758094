// The scanner finds the parts of any well-formed XML, and is sure of what programs commonly write. Where it doubts, or
// is lost, the library reads the text too: it knows every rule, and says which one is broken and where.

import { checkNodeCount, checkValueCount, LIMITS } from '../../core/limits.ts';
import { TOP } from '../shared/packed/node-table.ts';
import { indexIn, skip, skipSpace, wordScanner } from '../shared/scan.ts';
import { Markup, Part } from './markup.ts';

const NAME = String.raw`[A-Za-z_:\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0386-\u1fff\u3001-\ud7ff][\w.:\xc0-\xd6\xd8-\xf6\xf8-\u036f\u0386-\u1fff\u3001-\ud7ff-]*`;
const LITERAL = `(?:"[^"]*"|'[^']*')`;
const SPACE = '[ \\t\\n]';
const SOUND_NAME = new RegExp(`^${NAME}$`);
const SOUND_DECLARATION =
  /<\?xml version=(["'])1\.\d\1(?: encoding=(["'])[A-Za-z][\w-]*\2)?(?: standalone=(["'])(?:yes|no)\3)? ?\?>/y;
const SOUND_DOCTYPE = new RegExp(
  `<!DOCTYPE${SPACE}+${NAME}(?:${SPACE}+(?:SYSTEM|PUBLIC${SPACE}+"[\\w /.:+-]*")${SPACE}+${LITERAL})?${SPACE}*(?:\\[.*?\\]${SPACE}*)?>`,
  'sy',
);
const DOCTYPE = new RegExp(`<!DOCTYPE(?:[^[>"']|${LITERAL})*(?:\\[.*?\\]${SPACE}*)?>`, 'sy');
const SOUND_INSTRUCTION = new RegExp(`<\\?(?![xX][mM][lL][ \\t\\n?])${NAME}(?:${SPACE}|\\?>)`, 'y');
const COMMON_ENTITY = /&(?:amp|lt|gt|quot|apos);/y;
const ENTITY = /&(?:#x[\da-fA-F]+|#\d+|[A-Za-z][\w.-]*);/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: XML allows none of them
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]/u;
/** A text node runs on over comments, and ends at a processing instruction. */
const CONTENT = /<!--.*?-->|(<\?.*?\?>)|(<!\[CDATA\[.*?\]\]>|[^<]+)/gs;

const [MORE, SLASH, BANG, QUESTION, EQUALS, QUOTE, APOSTROPHE, LESS, AMPERSAND] = Array.from('>/!?="\'<&', (sign) =>
  sign.charCodeAt(0),
);
/** A place that is no place: the scanner cannot go on. */
const LOST = -1;
const nameEnd = wordScanner('>/=<');

/** The markup is absent if the text is not well-formed. Unless the scanner is sure, it may not be so either way. */
export function scanXml(text: string): { markup?: Markup; isSure: boolean } {
  const scanner = new Scanner(text);
  return scanner.scan() ? { markup: scanner.markup, isSure: scanner.isSure } : { isSure: false };
}

class Scanner {
  readonly markup: Markup;
  isSure: boolean;
  readonly #text: string;
  #roots = 0;
  #elements = 0;
  #hasDoctype = false;
  /** The text since the last tag begins here, and may hold comments, sections and instructions. */
  #gapStart = 0;
  #isGapPlain = true;
  /** The next of each that has not been looked at. */
  #ampersand = -1;
  #sectionEnd = -1;
  /** The length of the text, and of what its entities stand for. */
  #size: number;
  /** For each name, the last element that had it as an attribute, plus one. */
  readonly #owners: number[] = [];

  constructor(text: string) {
    this.#text = text;
    this.#size = text.length;
    this.markup = new Markup(text);
    this.isSure = !FORBIDDEN.test(text);
  }

  scan(): boolean {
    const text = this.#text;
    const { table, names } = this.markup;
    let at = skip(SOUND_DECLARATION, text, skipSpace(text, 0));
    this.#gapStart = at;
    while (at !== LOST && at < text.length) at = this.#step(at);
    this.isSure &&=
      this.#roots === 1 && this.#size <= LIMITS.inputBytes && names.all.every((name) => SOUND_NAME.test(name));
    if (names.all.includes('xml:space')) this.isSure &&= !/xml:space(?!=(["'])(?:default|preserve)\1)/.test(text);
    return at !== LOST && table.top === TOP && this.#roots > 0;
  }

  /** Reads up to the end of the next tag, comment or the like. */
  #step(from: number): number {
    const text = this.#text;
    const found = text.charCodeAt(from) === LESS ? from : text.indexOf('<', from);
    const at = found < 0 ? text.length : found;
    if (at > from) this.#checkText(from, at);
    if (at + 1 >= text.length) return found < 0 ? at : LOST;
    const code = text.charCodeAt(at + 1);
    if (code === BANG || code === QUESTION) return this.#pastAside(at);
    const end = code === SLASH ? this.#pastEndTag(at) : this.#pastStartTag(at);
    this.#gapStart = end;
    this.#isGapPlain = true;
    return end;
  }

  #checkText(from: number, to: number): void {
    const text = this.#text;
    if (this.markup.table.top === TOP) this.isSure &&= !/[^ \t\n]/.test(text.slice(from, to));
    if (this.#sectionEnd < from) this.#sectionEnd = indexIn(text, ']]>', from);
    if (this.#sectionEnd < to) this.isSure = false;
    this.#checkEntities(from, to);
  }

  #checkEntities(from: number, to: number): void {
    const text = this.#text;
    if (this.#ampersand < from) this.#ampersand = indexIn(text, '&', from);
    for (; this.#ampersand < to; this.#ampersand = indexIn(text, '&', this.#ampersand + 1)) {
      const at = this.#ampersand;
      this.markup.isVerbatim = false;
      if (skip(COMMON_ENTITY, text, at) > at) continue;
      const entity = text.slice(at, skip(ENTITY, text, at));
      const replacement = entity && this.markup.replacementOf(entity);
      const isKnown = replacement !== '' && (entity[1] === '#' ? replacement !== entity : !replacement.includes('&'));
      this.#size += replacement.length;
      this.isSure &&= isKnown && !FORBIDDEN.test(replacement);
    }
  }

  /** A comment, a section, a processing instruction or the document type. */
  #pastAside(at: number): number {
    const text = this.#text;
    const isInside = this.markup.table.top !== TOP;
    const past = (sign: string, from: number): number =>
      text.includes(sign, from) ? text.indexOf(sign, from) + sign.length : LOST;
    this.#isGapPlain = false;
    this.markup.isVerbatim &&= !isInside;
    if (text.startsWith('<!--', at)) {
      const end = past('--', at + 4);
      return end !== LOST && text.charCodeAt(end) === MORE ? end + 1 : LOST;
    }
    if (text.startsWith('<![CDATA[', at)) {
      this.isSure &&= isInside;
      return past(']]>', at + 9);
    }
    if (text[at + 1] === '?') {
      this.isSure &&= skip(SOUND_INSTRUCTION, text, at) > at;
      return past('?>', at + 2);
    }
    const end = skip(DOCTYPE, text, at);
    this.isSure &&= this.#roots === 0 && !this.#hasDoctype && skip(SOUND_DOCTYPE, text, at) === end;
    this.#hasDoctype = true;
    return end > at ? end : LOST;
  }

  #pastStartTag(start: number): number {
    const text = this.#text;
    const { markup } = this;
    const { table } = markup;
    let end = nameEnd(text, start + 1);
    const name = markup.names.numberAt(text, start + 1, end);
    if (name < 0) return LOST;
    if (table.top === TOP) this.#roots += 1;
    else {
      markup.markAsBranch(table.top);
      this.#addTexts(start);
    }
    const element = this.#add(Part.leaf, name, start, start);
    table.open();
    for (let at = this.#pastSpace(end); at < text.length; at = this.#pastSpace(end)) {
      const code = text.charCodeAt(at);
      if (code === MORE) return at + 1;
      if (code === SLASH) {
        table.setEnd(table.close(), at + 2);
        return text.charCodeAt(at + 1) === MORE ? at + 2 : LOST;
      }
      end = at > end ? this.#pastAttribute(at, element) : LOST;
      if (end === LOST) break;
    }
    return LOST;
  }

  #pastAttribute(start: number, element: number): number {
    const text = this.#text;
    const { markup } = this;
    const after = nameEnd(text, start);
    const name = markup.names.numberAt(text, start, after);
    const equals = this.#pastSpace(after);
    const from = this.#pastSpace(equals + 1) + 1;
    const quote = text.charCodeAt(from - 1);
    if (name < 0 || text.charCodeAt(equals) !== EQUALS || (quote !== QUOTE && quote !== APOSTROPHE)) return LOST;
    while (this.#owners.length <= name) this.#owners.push(0);
    if (this.#owners[name] === element + 1) return LOST;
    this.#owners[name] = element + 1;
    for (let at = from; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === LESS) break;
      if (code < 32) markup.isVerbatim = false;
      if (code !== quote) continue;
      this.#checkEntities(from, at);
      markup.setContent(this.#add(Part.attribute, name, start, at + 1), from, at);
      return at + 1;
    }
    return LOST;
  }

  #pastEndTag(start: number): number {
    const text = this.#text;
    const { markup } = this;
    const element = markup.table.top;
    const after = nameEnd(text, start + 2);
    const end = this.#pastSpace(after) + 1;
    if (element === TOP || text.charCodeAt(end - 1) !== MORE) return LOST;
    if (markup.names.numberAt(text, start + 2, after) !== markup.nameOf(element)) return LOST;
    if (markup.partOf(element) === Part.branch) this.#addTexts(start);
    else markup.setContent(element, this.#gapStart, start);
    markup.table.setEnd(markup.table.close(), end);
    return end;
  }

  /** Adds the texts that stand between the last tag and this one. */
  #addTexts(tag: number): void {
    const from = this.#gapStart;
    if (this.#isGapPlain) {
      if (this.#pastSpace(from) < tag) this.#addText(from, tag);
      return;
    }
    let run: { start: number; end: number } | undefined;
    for (const { 1: instruction, 2: piece, index } of `${this.#text.slice(from, tag)}<??>`.matchAll(CONTENT)) {
      if (piece) run = { start: run?.start ?? from + index, end: from + index + piece.length };
      if (instruction && run) this.#addText(run.start, run.end);
      if (instruction) run = undefined;
    }
  }

  #addText(start: number, end: number): void {
    const first = this.#text.charCodeAt(this.#pastSpace(start));
    const mayBeBlank = first > 126 || first === AMPERSAND || first === LESS;
    if (!mayBeBlank || this.markup.spelled(start, end).trim())
      this.markup.setContent(this.#add(Part.text, 0, start, end), start, end);
  }

  #add(part: number, name: number, start: number, end: number): number {
    checkValueCount(this.markup.table.count + 1);
    if (part === Part.leaf) checkNodeCount(++this.#elements);
    return this.markup.add(part, name, start, end);
  }

  #pastSpace(from: number): number {
    const text = this.#text;
    let at = from;
    while (at < text.length && text.charCodeAt(at) <= 32) at += 1;
    return at;
  }
}
