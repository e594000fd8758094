// A formula is an expression as people type it: `{red, green} ∩ a`, or `2024-01-05 in a`. It is rewritten into the
// expression language by replacing the set signs, and by quoting the bare words that stand where data belongs: between
// brackets, before `in`, and as the field or the value in a call of a table function. Such text need not parse, so one
// pass over its brackets and commas finds the places. The edits are kept, so that an error points at what was typed.

import { InputError, type Range } from '../../../core/errors.ts';
import { formatSource, plainSource } from '../../../core/expression/format.ts';
import { NAMED_NUMBERS } from '../../../core/expression/functions.ts';
import { parseExpression } from '../../../core/expression/parse.ts';
import { type Expression, postorder } from '../../../core/expression/syntax.ts';
import type { Scope } from '../../../core/expression/values.ts';
import { errorAt } from '../../../core/places.ts';
import { AREA_PHONE, isNumeral, QUOTED, type WordReader } from './words.ts';

const SET_SIGNS: Readonly<Record<string, string>> = {
  '∩': '&',
  '∪': '|',
  '∖': '-',
  '\\': '-',
  '△': '^',
  '∆': '^',
  '⊕': '^',
  '∈': ' in ',
  '∉': ' not in ',
  '⊂': '<',
  '⊆': '<=',
  '⊃': '>',
  '⊇': '>=',
  '∅': 'set()',
};
const SIGN = new RegExp(`[${Object.keys(SET_SIGNS).join('').replace('\\', '\\\\')}]`, 'gu');

/** From this argument on, counted from 0, these functions take fields and values. */
const FIRST_DATA_ARGUMENT: ReadonlyMap<string, number> = new Map(
  Object.entries({ select: 1, find: 1, project: 1, sort: 1, push: 1, join: 2, match: 2 }),
);

const MEMBER = String.raw`(?=\S)(?<=^\s*|\(|\b(?:and|or|not) )[^\s()[\]{},'"∈∉]+(?= +(?:not +)?in\b| *[∈∉])`;
const COMMENT = String.raw`(?<!\S)# [^\n]*`;
/** The commas of `$1,200` part no items. */
const PRICE = String.raw`\p{Sc}\d{1,3}(?:,\d{3})+(?!\d)`;
const TOKEN = new RegExp(
  String.raw`(?<literal>${QUOTED}|${COMMENT})|${AREA_PHONE}|${PRICE}|(?<member>${MEMBER})|${SIGN.source}|[()[\]{},:]`,
  'gu',
);

interface Edit extends Range {
  readonly text: string;
}

/** An item is the text between two commas. One that holds a string or brackets is never a bare word. */
interface Item extends Range {
  readonly isBare: boolean;
}

interface Brackets {
  readonly open: string;
  /** A call or an index follows this name or closing bracket. */
  readonly head: string | undefined;
  readonly items: Item[];
  start: number;
  isBare: boolean;
}

/** Gives the nodes of the expression, or `undefined` if the text is none. */
export function nodesOf(text: string): Expression[] | undefined {
  try {
    return postorder(parseExpression(text));
  } catch (thrown) {
    if (thrown instanceof InputError) return undefined;
    throw thrown;
  }
}

const SET_OPERATION =
  /^\(*([\p{L}_][\p{L}\p{N}_]*)(?:$|\[|\s*(?:[&|^∩∪∖\\△∆⊕]|-\s*[{([])| +[-+*] |(?:-| and (?:not )?| or )([\p{L}\p{N}_]+))/u;

/** Whether the text starts with a variable and goes on to use it, as `a ∩ b` and `b-a` do, and `a-team` does not. */
export function usesVariable(text: string, variables: Scope): boolean {
  const names = SET_OPERATION.exec(text)?.slice(1).filter(Boolean);
  return names?.every((name) => variables.get(name) !== undefined) ?? false;
}

/** In an expression, whether a bare item is to be worked out: `2 + 3` is, and `10-20` and `85% 92%` are not. */
function isCalculation(item: string, variables: Scope): boolean {
  if (!/.[+*^×÷<>=≤≥≠&|]|\/\/|≈|\s[-−/%]\s/.test(item) || item.split(/\s+/).every(isNumeral)) return false;
  const isKnown = ({ kind, label }: Expression): boolean =>
    kind !== 'name' || variables.get(label) !== undefined || NAMED_NUMBERS.has(label);
  return nodesOf(item)?.every(isKnown) ?? false;
}

export class Formula {
  /** This is the text in the expression language. */
  readonly source: string;
  readonly #text: string;
  readonly #variables: Scope;
  readonly #words: WordReader;
  readonly #edits: Edit[] = [];

  /** Where `isData`, the text is a field of items, so nothing bare in it is calculated. */
  constructor(text: string, variables: Scope, words: WordReader, isData: boolean) {
    this.#text = text;
    this.#variables = variables;
    this.#words = words;
    const found = this.#findEdits(isData).sort((a, b) => a.start - b.start || b.end - a.end);
    let source = '';
    let end = 0;
    for (const edit of found) {
      // A sign inside a word that is quoted stays as it is.
      if (edit.start < end) continue;
      this.#edits.push(edit);
      source += text.slice(end, edit.start) + edit.text;
      end = edit.end;
    }
    this.source = source + text.slice(end);
  }

  /** Does `work` on the source, and moves the place of any error to the text that was typed. */
  run<Result>(work: (source: string) => Result): Result {
    try {
      return work(this.source);
    } catch (thrown) {
      if (!(thrown instanceof InputError && thrown.place && this.#edits.length > 0)) throw thrown;
      const cause = thrown.message.replace(/ \(line \d+, column \d+\)$/, '');
      throw errorAt(cause, this.#text, this.#typedOffset(thrown.place.start), this.#typedOffset(thrown.place.end));
    }
  }

  #typedOffset(offset: number): number {
    let growth = 0;
    for (const { start, end, text } of this.#edits) {
      if (offset < start + growth + text.length) return Math.min(offset - growth, start);
      growth += text.length - (end - start);
    }
    return offset - growth;
  }

  #findEdits(isData: boolean): Edit[] {
    const text = this.#text;
    const edits: Edit[] = [];
    const quote = (items: readonly Item[], open: string): void => {
      if (this.#words.readAs !== 'expression') for (const edit of this.#quoting(items, open, isData)) edits.push(edit);
    };
    const stack: Brackets[] = [{ open: '', head: undefined, items: [], start: 0, isBare: true }];
    const endItem = (brackets: Brackets, end: number): void => {
      brackets.items.push({ start: brackets.start, end, isBare: brackets.isBare });
      brackets.start = end + 1;
      brackets.isBare = true;
    };

    for (const { 0: token, index: start, groups } of text.matchAll(TOKEN)) {
      const inner = stack[stack.length - 1];
      const end = start + token.length;
      if (groups?.literal) inner.isBare = false;
      else if (groups?.member) quote([{ start, end, isBare: true }], '');
      else if (SET_SIGNS[token]) edits.push({ start, end, text: SET_SIGNS[token] });
      else if (token === ',' || (token === ':' && inner.open === '{')) endItem(inner, start);
      else if ('([{'.includes(token)) {
        inner.isBare = false;
        const head = token === '{' ? undefined : headBefore(text, start);
        stack.push({ open: token, head, items: [], start: end, isBare: true });
      } else if (')]}'.includes(token) && stack.length > 1) {
        endItem(inner, start);
        stack.pop();
        if (inner.head !== undefined)
          quote(inner.items.slice(FIRST_DATA_ARGUMENT.get(inner.head) ?? Infinity), inner.head === 'push' ? '(' : '');
        else if (inner.open !== '(' || inner.items.length > 1) quote(inner.items, inner.open);
      }
    }
    endItem(stack[0], text.length);
    if (isData && stack[0].items.length > 1) quote(stack[0].items, '(');
    return edits;
  }

  /** Makes the edits that turn bare items into values. `open` is their bracket, or empty where they are only compared. */
  #quoting(items: readonly Item[], open: string, isData: boolean): Edit[] {
    const variables = this.#variables;
    const isWorkedOut = (word: string): boolean =>
      (variables.get(word) === undefined && usesVariable(word, variables)) ||
      (!isData && isCalculation(word, variables));
    const bare = items
      .filter(({ isBare }) => isBare)
      .map(({ start, end }) => {
        const spaced = this.#text.slice(start, end);
        const word = spaced.trim();
        const first = start + spaced.indexOf(word);
        return { start: first, end: first + word.length, word };
      })
      .filter(({ word }) => word !== '' && word !== '∅' && !isWorkedOut(word));
    const isName = (word: string): boolean => variables.get(word) !== undefined || NAMED_NUMBERS.has(word);
    // `{a, b}` and `[a, e, i]` hold letters, and `[a, b]` holds the two variables.
    const isLetters = open === '{' || bare.some(({ word }) => /^\p{L}+$/u.test(word) && !isName(word));
    if (isLetters && bare.some(({ word }) => isName(word))) this.#words.doubts.add('expression');
    const data = bare.filter(({ word }) => isLetters || !isName(word));

    const spell = (words: readonly string[]): string[] =>
      this.#words.valuesOf(words).map((value) => (open === '' ? plainSource : formatSource)(value));
    if (items.length === 1 && (open === '[' || open === '{')) {
      return data.map((item) => ({ ...item, text: spell(this.#words.split(item.word)).join(', ') }));
    }
    const texts = spell(data.map(({ word }) => word));
    // In `[1, 2 3]` a comma is missing, which the parser will say.
    const isSlip = (word: string): boolean => /^-?[1-9][\d.]*\s+-?[1-9][\d.]*$/.test(word);
    return data.flatMap(({ start, end, word }, at) =>
      texts[at] === word || isSlip(word) ? [] : [{ start, end, text: texts[at] }],
    );
  }
}

function headBefore(text: string, bracket: number): string | undefined {
  if (!/[\p{L}\p{N}_)\]'"]/u.test(text[bracket - 1] ?? '')) return undefined;
  const head = /[\p{L}\p{N}_]*$/u.exec(text.slice(Math.max(0, bracket - 20), bracket))?.[0];
  return head === 'in' ? undefined : head;
}
