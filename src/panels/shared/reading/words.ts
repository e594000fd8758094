// Plain data is a row of words, and each word is a number, a constant or text. A word becomes a number only if nothing
// that it says is lost, so `007`, `+4420` and `12/2024` stay text. Where that is a guess, it is noted as a doubt, from
// which the field offers the other reading.

import { CONSTANTS, stringOf } from '../../../core/expression/literals.ts';
import { evaluate } from '../../../core/expression/script.ts';
import type { Value } from '../../../core/expression/values.ts';
import type { ReadAs } from './read-as.ts';

const DECIMAL = /^[-−+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,3})?$/i;
const PLAIN_INTEGER = /^(?:0|-?[1-9]\d{0,14})$/;
/** With a year on one side, as in `12/2023`, it is a date. */
const FRACTION = /^-?(?!(?:19|20)\d\d\/)[1-9]\d{0,8}\/(?!(?:19|20)\d\d$)[1-9]\d{0,8}$/;
const THOUSANDS = /^[-−+]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/;
const LEADING_ZERO = /^[-−+]?0\d/;
/** A number that is written like this would be printed differently. */
const RESPELLED = /\.(?:\d*0)?$|[e,]|^\./i;
const LONG_VERSION = /^\d+\.\d+\.\d+/;

export const QUOTED = String.raw`(?<![\p{L}\p{N}])(?:'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*")`;
export const AREA_PHONE = String.raw`(?:\+\d{1,3} ?)?\(\d{2,4}\) ?\d{3,4}[- ]\d{3,4}(?!\d)`;
const WORLD_PHONE = String.raw`\+\d{1,3}(?=(?: ?\d){8})(?: \d{2,5}){2,4}(?!\S)`;
const IS_QUOTED = new RegExp(`^${QUOTED}$`, 'u');
const WORD = new RegExp(String.raw`${QUOTED}(?![^\s,])|${AREA_PHONE}|${WORLD_PHONE}|\S+`, 'gu');

/** Whether a word is written as a number, whatever it is then read as. */
export function isNumeral(word: string): boolean {
  return DECIMAL.test(word) || FRACTION.test(word) || THOUSANDS.test(word);
}

/** Prices all have the same count of decimals, so `3.9` beside `3.10` means versions. */
function areVersions(words: readonly string[]): boolean {
  const wholesOf = (pattern: RegExp): string[] => words.flatMap((word) => pattern.exec(word)?.[1] ?? []);
  const padded = new Set(wholesOf(/^(\d+)\.[1-9]0$/));
  if (words.some((word) => LONG_VERSION.test(word))) return true;
  return padded.size > 0 && wholesOf(/^(\d+)\.[1-9]$/).some((whole) => padded.has(whole));
}

/** Splits and reads the words of one field, in the way that was chosen for it. */
export class WordReader {
  readonly readAs: ReadAs;
  /** These other ways of reading may give another value. */
  readonly doubts = new Set<ReadAs>();

  constructor(readAs: ReadAs) {
    this.readAs = readAs;
  }

  /** Commas, tabs and line breaks part the items. Spaces part them only where there are none of those. */
  split(text: string, keepsPhrase: boolean = false): string[] {
    const trimmed = text.trim();
    const cells = cellsOf(trimmed);
    if (!trimmed.includes(' ')) return cells;
    const words = cells.flatMap((cell) => cell.match(WORD) ?? []);
    const isPhrase = (cell: string): boolean => !cell.match(WORD)?.every(isSelfContained);
    const hasPhrases = words.length > cells.length && (keepsPhrase || cells.length > 1) && cells.some(isPhrase);
    if (!hasPhrases || this.readAs === 'words') return words;
    this.doubts.add('words');
    return cells;
  }

  /** Reads words that stand together, as in a list or a column, since one may show what the others are. */
  valuesOf(words: readonly string[]): Value[] {
    const isVersions = areVersions(words);
    const isSigned = words.some((word) => /^[-−]/.test(word) && DECIMAL.test(word));
    return words.map((word) => {
      if (PLAIN_INTEGER.test(word) && this.readAs !== 'text') return BigInt(word);
      if (CONSTANTS.has(word) && this.readAs !== 'text') return CONSTANTS.get(word) as Value;
      if (!isNumeral(word)) {
        if (/\d/.test(word)) this.doubts.add('expression');
        return word;
      }
      if (this.readAs === 'text') return word;
      const number = evaluate(word.replaceAll(',', ''));
      const isCode =
        LEADING_ZERO.test(word) ||
        (word[0] === '+' && !isSigned) ||
        (isVersions && word.includes('.')) ||
        (FRACTION.test(word) && !isInLowestTerms(word));
      if (isCode && this.readAs !== 'numbers') {
        this.doubts.add('numbers');
        return word;
      }
      if (RESPELLED.test(word) || FRACTION.test(word)) this.doubts.add('text');
      return number;
    });
  }

  /** Reads a column of a sheet. An empty cell is `None`. `3/4` may be a date and `1,200` a decimal, so they stay text. */
  columnOf(cells: readonly string[]): Value[] {
    return this.valuesOf(cells).map((value, at) => {
      if (cells[at] === '') return null;
      if (typeof value === 'string' || !/[/,]/.test(cells[at]) || this.readAs === 'numbers') return value;
      this.doubts.add('numbers');
      return cells[at];
    });
  }

  /** As `valuesOf`, where a word in quotes is the string inside them. */
  itemsOf(words: readonly string[]): Value[] {
    return this.valuesOf(words).map((value, at) => (IS_QUOTED.test(words[at]) ? stringOf(words[at]) : value));
  }
}

function isInLowestTerms(fraction: string): boolean {
  return !fraction.endsWith('/1') && evaluate(`gcd(${fraction.replace('/', ',')})`) === 1n;
}

/** Such a word cannot be part of a longer item, as `New` is of `New York`. */
function isSelfContained(word: string): boolean {
  return (isNumeral(word) && !/^\+|^0\d/.test(word)) || CONSTANTS.has(word) || IS_QUOTED.test(word);
}

const CELL = new RegExp(String.raw`(?:${QUOTED} *)+(?=[,\t\r\n]|$)|[^,\s][^,\t\r\n]*`, 'gu');

/** A comma is part of a cell where tabs part the cells, and part of a number in `1,000` or in `950 1,200`. */
function cellsOf(text: string): string[] {
  if (text === ',') return [text];
  if (text.includes(',')) {
    const words = text.split(/,?\s+/);
    const isGrouped = words.every((word) => !word.includes(',') || THOUSANDS.test(word));
    if (isGrouped && words.every(isNumeral) && (words.length > 1 || text.includes(',0'))) return words;
  }
  const cells = /[^,]\t/.test(text) ? text.split(/[\t\r\n]+/) : (text.match(CELL) ?? []);
  return cells.map((cell) => cell.trim()).filter(Boolean);
}
