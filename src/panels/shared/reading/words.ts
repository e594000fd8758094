// Plain data is a row of words, and each word is a number, a constant or text. Every word keeps its spelling: `$4.20` is
// a number that is printed so. A word stays text where its value would not identify it, as with `007` or the version
// `3.10`. Where that is a guess, it is noted as a doubt, from which the field offers the other reading.

import { CONSTANTS, stringOf } from '../../../core/expression/literals.ts';
import { denominatorOf, type Exact } from '../../../core/expression/rational.ts';
import { amountOf, needsDecimalComma, spelledAs } from '../../../core/expression/spelled.ts';
import type { Value } from '../../../core/expression/values.ts';
import { withCommas } from '../../../core/text.ts';
import { DATE_IN_WORDS, TIME_OF_DAY } from './dates.ts';
import type { ReadAs } from './read-as.ts';

const PLAIN_INTEGER = /^(?:0|-?[1-9]\d{0,14})$/;
const LEADING_ZERO = /^[-−+]?0\d/;
const LONG_VERSION = /^\d+\.\d+\.\d+/;
/** Few programs get this far in their minor versions, and most prices do in their cents. */
const HIGHEST_MINOR = 39;
const NAMED_ROWS = 5;

export const QUOTED = String.raw`(?<![\p{L}\p{N}])(?:'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*")`;
export const AREA_PHONE = String.raw`(?:\+\d{1,3} ?)?\(\d{2,4}\) ?\d{3,4}[- ]\d{3,4}(?!\d)`;
const WORLD_PHONE = String.raw`\+\d{1,3}(?=(?: ?\d){8})(?: \d{2,5}){2,4}(?!\S)`;
const SPACED_AMOUNT = String.raw`[-−+]?\d[\d.,]* [%\p{Sc}]|[-−+]?\p{Sc} [-−]?\d[\d.,]*`;
const SPACED_ITEM = String.raw`(?:${DATE_IN_WORDS}|${TIME_OF_DAY}|${SPACED_AMOUNT})(?![^\s,;])`;
const IS_QUOTED = new RegExp(`^${QUOTED}$`, 'u');
const WORD = new RegExp(String.raw`${QUOTED}(?![^\s,])|${AREA_PHONE}|${WORLD_PHONE}|${SPACED_ITEM}|[^ \t\r\n]+`, 'gu');

/** Whether a word is written as a number, whatever it is then read as. */
export function isNumeral(word: string): boolean {
  return amountOf(word) !== undefined;
}

/** `3.10` beside `3.9` or `3.1` is a version, unless another word is plainly a decimal, as `12.99` and `4.05` are. */
export function areVersions(words: readonly string[]): boolean {
  if (words.some((word) => LONG_VERSION.test(word) && !needsDecimalComma(word))) return true;
  const pairs = words.flatMap((word) => (word.includes('.') ? [word.split('.')] : []));
  const tenths = new Set(pairs.flatMap(([major, minor]) => (minor === '10' ? major : [])));
  return (
    pairs.some(([major, minor]) => /^[19]$/.test(minor) && tenths.has(major)) &&
    pairs.every(([major, minor]) => /^\d+$/.test(major) && /^(?:0|[1-9]\d?)$/.test(minor) && +minor <= HIGHEST_MINOR)
  );
}

/** Amounts in two currencies have no common value. */
function mixesCurrencies(words: readonly string[]): boolean {
  return new Set(words.flatMap((word) => /[A-Z]*\p{Sc}/u.exec(word)?.[0] ?? [])).size > 1;
}

/** What some words show of how all those that stand with them are meant. */
export type Habits = Readonly<Record<'isVersions' | 'isMixed' | 'hasDecimalComma' | 'isSigned', boolean>>;

function habitsOf(words: readonly string[]): Habits {
  const others = words.filter((word) => !PLAIN_INTEGER.test(word));
  return {
    isVersions: areVersions(others),
    isMixed: mixesCurrencies(others),
    hasDecimalComma: others.some(needsDecimalComma),
    isSigned: words.some((word) => /^[-−]\.?\d/.test(word)),
  };
}

/** Fields that are used together must be read alike, or `3.11` is a version in one and a number in the next. */
export function habitsAcross(texts: readonly string[]): Habits {
  const reader = new WordReader('auto');
  const bare = texts.map((text) => text.replace(new RegExp(`${QUOTED}|[[\\]{}]`, 'gu'), ' '));
  return habitsOf(bare.flatMap((text) => reader.split(text)));
}

/** Names the first few of some rows, which are counted from 1. */
export function rowList(rows: readonly number[]): string {
  const more = rows.length > NAMED_ROWS ? ` and ${withCommas(rows.length - NAMED_ROWS)} more` : '';
  return `${rows.length > 1 ? 'rows' : 'row'} ${rows.slice(0, NAMED_ROWS).join(', ')}${more}`;
}

/** Splits and reads the words of one field, in the way that was chosen for it. */
export class WordReader {
  readonly readAs: ReadAs;
  /** These other ways of reading may give another value. */
  readonly doubts = new Set<ReadAs>();
  readonly #settled: Partial<Habits>;

  /** `settled` is what other fields have already shown. */
  constructor(readAs: ReadAs, settled: Partial<Habits> = {}) {
    this.readAs = readAs;
    this.#settled = settled;
  }

  /** Commas, tabs and line breaks part the items. Spaces part them only where there are none of those. */
  split(text: string, keepsPhrase: boolean = false): string[] {
    const trimmed = text.trim();
    const cells = cellsOf(trimmed, this);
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
    const { isVersions, isMixed, hasDecimalComma, isSigned } = { ...habitsOf(words), ...this.#settled };
    return words.map((word) => {
      if (this.readAs === 'text') return word;
      if (PLAIN_INTEGER.test(word)) return BigInt(word);
      if (CONSTANTS.has(word)) return CONSTANTS.get(word) as Value;
      const number = amountOf(word, hasDecimalComma);
      if (number === undefined) {
        if (/\d|^[-+*/^]$/.test(word)) this.doubts.add('expression');
        return word;
      }
      const isCode =
        LEADING_ZERO.test(word) ||
        (/^\+\d+$/.test(word) && !isSigned) ||
        (isVersions && word.includes('.')) ||
        (isMixed && /\p{Sc}/u.test(word)) ||
        !isInLowestTerms(word, number);
      if (isCode) {
        this.doubts.add('numbers');
        return this.readAs === 'numbers' ? number : word;
      }
      // These may be versions or dates after all.
      if (/^\d+(?:\.\d\d|\/\d+)$/.test(word)) this.doubts.add('text');
      return spelledAs(word, number);
    });
  }

  /** Reads a column of a sheet. An empty cell is `None`. `3/4` may be a date, so it stays text. */
  columnOf(cells: readonly string[]): Value[] {
    return this.valuesOf(cells).map((value, at) => {
      if (cells[at] === '') return null;
      if (typeof value === 'string' || !cells[at].includes('/') || this.readAs === 'numbers') return value;
      this.doubts.add('numbers');
      return cells[at];
    });
  }

  /** As `valuesOf`, where a word in quotes is the string inside them. */
  itemsOf(words: readonly string[]): Value[] {
    return this.valuesOf(words).map((value, at) => (IS_QUOTED.test(words[at]) ? stringOf(words[at]) : value));
  }
}

function isInLowestTerms(word: string, value: Exact): boolean {
  return !word.includes('/') || (typeof value !== 'bigint' && word.endsWith(`/${denominatorOf(value)}`));
}

/** Such a word cannot be part of a longer item, as `New` is of `New York`. */
function isSelfContained(word: string): boolean {
  return (isNumeral(word) && !/^\+|^0\d/.test(word)) || CONSTANTS.has(word) || IS_QUOTED.test(word);
}

const PIECE = String.raw`${DATE_IN_WORDS}|[^,\t\r\n]`;
const CELL = new RegExp(String.raw`(?:${QUOTED} *)+(?=[,\t\r\n]|$)|(?=\S)(?:${PIECE})+`, 'gu');
/** `1,2` and `100,200,300` are lists, and `1,000`, `$1,200` and `4,20` are not. */
const LOOKS_LISTED = /^-?\d+,\d$|^\d{3}(?:,[1-9]\d\d){2,}$/;

/** A comma is part of a cell where tabs or semicolons part the cells, and where it stands inside a number. */
function cellsOf(text: string, reader: WordReader): string[] {
  if (text === ',') return [text];
  const trimmed = (cells: readonly string[]): string[] => cells.map((cell) => cell.trim()).filter(Boolean);
  if (/[^,]\t/.test(text)) return trimmed(text.split(/[\t\r\n]+/));
  if (/\d(?: ?[%\p{Sc}]| ?\p{L}{1,3}|\))?; *(?:\p{Sc} )?\S*\d/u.test(text)) return trimmed(text.split(/[;\r\n]+/));
  if (/\d,\d/.test(text) && reader.readAs !== 'commas') {
    const cells = trimmed(text.split(/,\s+|[\r\n]+|,$/));
    const words = cells.flatMap((cell) => cell.match(WORD) ?? []);
    const withComma = words.filter((word) => /\d,\d/.test(word));
    // In a column, `1,5` is a decimal.
    const isColumn = !/,\s/.test(text) && cells.length === words.length;
    const isSure =
      words.length > 1 ? isColumn || !withComma.every((word) => LOOKS_LISTED.test(word)) : /,0\d|[^\d,-]/.test(text);
    if (withComma.every(isNumeral)) {
      if (words.length > 1 || /,\d{3}/.test(text)) reader.doubts.add(isSure ? 'commas' : 'numbers');
      if (isSure || reader.readAs === 'numbers') return cells;
    }
  }
  return trimmed(text.match(CELL) ?? []);
}

/** The rows of a pasted column, or of several, that have an empty cell. */
export function rowsWithGaps(text: string): number[] {
  const lines = text.replace(/[\r\n ]+$/, '').split(/\r\n?|\n/);
  if (lines.length === 1 && !/\S/.test(text)) return [];
  return lines.flatMap((line, at) => (/(?:^|\t) *(?:\t|$)/.test(line) ? at + 1 : []));
}
