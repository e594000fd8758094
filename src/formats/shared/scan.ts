import type { InputError, Range } from '../../core/errors.ts';
import { errorAt } from '../../core/places.ts';
import { shortened } from '../../core/text.ts';

const ESCAPE = /\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{8}|x[\da-fA-F]{2}|.)/gs;
const ESCAPED: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f', '\n': '' };
/** Word processors curl the quotes of pasted code. */
const CLOSING_QUOTE: Readonly<Record<string, string>> = { '"': '"', "'": "'", '“': '”', '‘': '’' };

export function isSpace(code: number): boolean {
  return code <= 32 || (code > 127 && /[\s\u200b]/.test(String.fromCharCode(code)));
}

export function skipSpace(text: string, from: number): number {
  let at = from;
  while (at < text.length && isSpace(text.charCodeAt(at))) at++;
  return at;
}

/** Makes a function that finds where a run of characters ends: at one of `stops`, at a space, or with the text. */
export function wordScanner(stops: string): (text: string, from: number) => number {
  const isStop = new Uint8Array(128).fill(1, 0, 33);
  for (const stop of stops) isStop[stop.charCodeAt(0)] = 1;
  return (text, from) => {
    let at = from;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code < 128 ? isStop[code] : isSpace(code)) break;
    }
    return at;
  };
}

/** Where a sticky pattern that starts at `from` ends; `from` itself if it does not match. */
export function skip(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}

/** Where a sign next stands, or else a place past the end of the text. */
export function indexIn(text: string, sign: string, from: number): number {
  const at = text.indexOf(sign, from);
  return at < 0 ? text.length + 1 : at;
}

export function isQuote(sign: string): boolean {
  return sign === '"' || sign === "'" || sign === '“' || sign === '‘';
}

/** The offset after the closing quote, or -1 if the line has none. */
export function findQuoteEnd(text: string, start: number): number {
  const closing = text.charCodeAt(start) === 34 ? 34 : CLOSING_QUOTE[text[start]].charCodeAt(0);
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === closing) return at + 1;
    if (code === 10) break;
    if (code === 92) at++;
  }
  return -1;
}

export function quoteEnd(text: string, start: number): number {
  const end = findQuoteEnd(text, start);
  if (end < 0) throw neverClosed(text, start);
  return end;
}

/** The text of a JSON, JavaScript or Python string. A backslash that escapes nothing is kept. */
export function stringAt(text: string, start: number, end: number): string {
  const raw = text.slice(start + 1, end - 1);
  if (!raw.includes('\\')) return raw;
  return raw.replace(ESCAPE, (found) => {
    if (found.length === 2) return ESCAPED[found[1]] ?? (/["'\\/]/.test(found[1]) ? found[1] : found);
    const code = Number.parseInt(found.slice(2), 16);
    return code > 0x10ffff ? found : String.fromCodePoint(code);
  });
}

export function neverClosed(text: string, at: number): InputError {
  return errorAt(`This ${text[at]} is never closed`, text, at);
}

export function expected(what: string, text: string, at: number): InputError {
  const found = /^(?:[\p{L}\p{N}_.]+|.)/su.exec(text.slice(at, at + 50))?.[0];
  if (found === undefined) return errorAt(`Expected ${what}, but the text ends`, text, text.trimEnd().length);
  return errorAt(`Expected ${what}, but found ${JSON.stringify(shortened(found))}`, text, at, at + found.length);
}

/** Calls `visit` with the bounds of each line, its line end left out. */
export function forEachLine(text: string, visit: (start: number, end: number) => void): void {
  for (let start = 0; start < text.length; ) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    visit(start, end);
    start = end + 1;
  }
}

/** The first lines that hold anything, each cut short: enough to tell a format by, and cheap for any pattern. */
export function sampleLines(text: string): string[] {
  const lines: string[] = [];
  for (let start = 0; start < text.length && lines.length < 200; ) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    const line = end > start ? text.slice(start, Math.min(end, start + 1000)).trimEnd() : '';
    if (line || (end > start + 1000 && text.slice(start, end).trim())) lines.push(line);
    start = end + 1;
  }
  return lines;
}

/**
 * Finds the parts of a stretch of text, which are asked for in the order in which they stand.
 * A part that is not there as such, because of its escapes, gets the rest of the stretch.
 */
export function partFinder(text: string, start: number, end: number): (part: string) => Range {
  const stretch = text.slice(start, end);
  let from = 0;
  return (part) => {
    const at = stretch.indexOf(part, from);
    if (at < 0) return { start: start + from, end };
    from = at + part.length;
    return { start: start + at, end: start + from };
  };
}

/** The parts of a stretch of text that lie between the matches of a global pattern. */
export function rangesBetween(pattern: RegExp, text: string, start: number, end: number): Range[] {
  const ranges: Range[] = [];
  let from = start;
  for (const { 0: found, index } of text.slice(start, end).matchAll(pattern)) {
    ranges.push({ start: from, end: start + index });
    from = start + index + found.length;
  }
  return [...ranges, { start: from, end }];
}

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
