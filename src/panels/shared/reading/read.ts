// A field holds plain data, such as `2024-01-05, race-car`, or a formula, such as `range(5)`. These functions decide
// which, unless the user has chosen, and return the value with a sentence on how it was read and with their doubts.

import { describeKind } from '../../../core/collections/kinds.ts';
import { checkItemCount } from '../../../core/collections/sequences.ts';
import { ItemSet } from '../../../core/collections/sets.ts';
import { InputError } from '../../../core/errors.ts';
import { evaluateTree, Fault } from '../../../core/expression/evaluator.ts';
import { formatBrief, formatWithin } from '../../../core/expression/format.ts';
import { FUNCTIONS } from '../../../core/expression/functions.ts';
import { evaluate } from '../../../core/expression/script.ts';
import {
  asNumber,
  asSequence,
  isCollection,
  isNumeric,
  lengthOf,
  type Scope,
  type Value,
} from '../../../core/expression/values.ts';
import { checkInputText, LIMITS } from '../../../core/limits.ts';
import { counted, shortened, withCommas } from '../../../core/text.ts';
import { Formula, nodesOf, usesVariable } from './formula.ts';
import { type FieldValue, Notes } from './notes.ts';
import { type ReadAs, readAsOf } from './read-as.ts';
import { type Habits, rowList, rowsWithGaps, WordReader } from './words.ts';

/** These count the characters of a value in the note under a field, and in a result. */
const NOTE_ROOM = 32;
const RESULT_ROOM = 200;
const NO_VARIABLES: Scope = new Map();

export function printed(value: Value): string {
  return formatWithin(value, RESULT_ROOM);
}

/** Gives the value of a formula. Its bare words are data, unless only the strict expression makes sense of them. */
export function readFormula(
  text: string,
  variables: Scope,
  words: WordReader,
  { isData = false, run = evaluate } = {},
): { value: Value; source: string } {
  const attempt = (formula: Formula): { value: Value; source: string } =>
    formula.run((source) => ({ value: run(source, variables), source }));
  const formula = new Formula(text, variables, words, isData);
  if (words.readAs !== 'expression') formula.run((source) => checkLogic(source, variables));
  try {
    return attempt(formula);
  } catch (thrown) {
    if (!(thrown instanceof InputError) || formula.source === text) throw thrown;
    try {
      return attempt(new Formula(text, variables, new WordReader('expression'), false));
    } catch {
      throw thrown;
    }
  }
}

/** Python's `a and b` is just `b`, which nobody means of two sets. */
function checkLogic(source: string, variables: Scope): void {
  for (const node of /\b(?:and|or)\b/.test(source) ? (nodesOf(source) ?? []) : []) {
    const [left] = node.children;
    if (node.kind !== 'logical' || left.kind === 'logical') continue;
    if (!(new Notes().attempt('', () => evaluateTree(left, variables)) instanceof ItemSet)) continue;
    const advice = node.label === 'and' ? '& for the items in both' : '| for the items in either';
    throw new Fault(`"${node.label}" picks one of two sets, as in Python. Write ${advice}`, node).locatedIn(source);
  }
}

/**
 * A field of items is a formula only if it starts as one: with a list, set or tuple in its brackets, a call, a string
 * in quotes, or a variable. Arithmetic does not make it one, since `85% 92%` and `10 - 20` are data too.
 */
function isFormula(given: string, variables: Scope): boolean {
  const text = given.trim();
  if (text === '∅' || usesVariable(text, variables)) return true;
  if (/^[[{]/.test(text)) return /[\p{L}\p{N}'"]/u.test(text) || nodesOf(text) !== undefined;
  // Accounts put a loss in brackets, as in `(1,200.00) 300`.
  if (text[0] === '(')
    return text === '()' || (/^\([^)]*(?:\([^)]*\))?,/.test(text) && !/^\([^\s()]+\)\s+\S*\d/.test(text));
  if (/^['"]/.test(text)) {
    const root = nodesOf(text)?.at(-1);
    return root ? root.kind !== 'tuple' : /^(?:'[^']*|"[^"]*)$/.test(text) && /[\p{L}\p{N}]/u.test(text);
  }
  // A lone call of no known function is a slip, and `scan(1).pdf` is a file.
  const name = /^(\w+)\(/.exec(text)?.[1];
  return name !== undefined && !/\)\.\w/.test(text) && (FUNCTIONS.has(name) || /^[a-z]{2,}\([^()]*\)$/.test(text));
}

function describe(value: Value, isPlain: boolean): string {
  const shown = formatWithin(value, NOTE_ROOM);
  if (isPlain)
    return `Read as ${Array.isArray(value) ? 'the list ' : typeof value === 'string' ? 'the word ' : ''}${shown}`;
  if (!isCollection(value) || shown === formatBrief(value, NOTE_ROOM)) return `Read as ${shown}`;
  return `Read as ${describeKind(value)} of ${counted(lengthOf(value), 'item')}: ${formatBrief(value, NOTE_ROOM)}`;
}

function read(
  text: string,
  readAs: ReadAs,
  variables: Scope,
  keepsPhrase: boolean,
  habits?: Habits,
): FieldValue<Value> {
  checkInputText(text);
  const words = new WordReader(readAs, habits);
  const { doubts } = words;
  if (readAs === 'expression' || (readAs !== 'data' && isFormula(text, variables))) {
    const { value } = readFormula(text, variables, words, { isData: true });
    if (readAs === 'expression' || usesVariable(text.trim(), variables)) doubts.add('data');
    return { value, sentence: describe(value, false), doubts };
  }
  const items = words.split(text, keepsPhrase);
  checkItemCount(items.length);
  const isOne = items.length === 1 && items[0] === text.trim();
  const values = words.itemsOf(items);
  if (isOne && /^(?:e|pi|π)$/.test(items[0])) doubts.add('expression');
  const value = isOne ? values[0] : values;
  const gaps = keepsPhrase ? [] : rowsWithGaps(text);
  const empty =
    gaps.length > 0 ? `. No item for the empty ${gaps.length > 1 ? 'cells' : 'cell'} in ${rowList(gaps)}` : '';
  return { value, sentence: describe(value, true) + empty, doubts };
}

/** Reads a field that holds one item, such as `New York` or `(`. */
export function readItem(text: string, readAs: ReadAs = 'auto'): FieldValue<Value> {
  return read(text, readAs, NO_VARIABLES, true);
}

/** Reads a field whose items are wanted in order. A word is a sequence of its characters. */
export function readCharactersOrItems(
  text: string,
  readAs: ReadAs = 'auto',
  variables: Scope = NO_VARIABLES,
  habits?: Habits,
): FieldValue<Value & Iterable<Value>> {
  const field = read(text, readAs, variables, false, habits);
  const { value } = field;
  if (typeof value === 'string' || isCollection(value))
    return { ...field, value: asSequence(value) as Value & Iterable<Value> };
  const word = text.trim();
  if (readAs === 'characters') return { value: word, sentence: describe(word, true), doubts: [] };
  const doubts = [...field.doubts, ...(word.length > 1 && /^\S+$/.test(word) ? ['characters' as const] : [])];
  // A lone number is a list of one, or `1 2 3` would be an error until its second item was typed.
  return { value: [value], sentence: describe([value], true), doubts };
}

/** As `readCharactersOrItems`, but a lone date or code is one item, as a lone number is. */
export function readSequence(
  text: string,
  readAs: ReadAs = 'auto',
  variables: Scope = NO_VARIABLES,
  habits?: Habits,
): FieldValue<Value & Iterable<Value>> {
  const field = readCharactersOrItems(text, readAs, variables, habits);
  const { value } = field;
  if (readAs === 'characters' || value !== text.trim() || !/\d/.test(text) || /\p{L}/u.test(text)) return field;
  return { value: [value], sentence: describe([value], true), doubts: [...field.doubts, 'characters'] };
}

export interface ExpressionFields {
  readonly expression: string;
  readonly expressionReadAs: string;
}

/**
 * Reads a panel's field `expression`, and gives its value and its text in the expression language. Only the reading
 * that is shown goes through `run`, so that a trace holds none of the others.
 */
export function readExpression(
  { expression: text, expressionReadAs }: ExpressionFields,
  variables: Scope,
  notes: Notes,
  run: typeof evaluate = evaluate,
  habits?: Habits,
): { value: Value; source: string } | undefined {
  if (text.trim() === '') return undefined;
  const typed = { text, readAs: expressionReadAs };
  // It takes up the habits of the variables' fields, and may show more of its own.
  const settled = Object.fromEntries(Object.entries(habits ?? {}).filter(([, isShown]) => isShown));
  let shownSource = text;
  const value = notes.read('expression', typed, (_, readAs) => {
    const isShown = readAs === readAsOf(typed);
    const words = new WordReader(readAs, settled);
    const { value, source } = readFormula(text, variables, words, { run: isShown ? run : evaluate });
    if (isShown) shownSource = source;
    const sentence = source === text ? '' : `Read as ${shortened(source.replace(/ {2,}/g, ' '), RESULT_ROOM)}`;
    return { value, sentence, doubts: words.doubts };
  });
  return value === undefined ? undefined : { value, source: shownSource };
}

export function asCount(value: Value, least: number, most: number = LIMITS.nodes): number {
  const count = isNumeric(value) && typeof value !== 'boolean' && asNumber(value);
  if (typeof count === 'bigint' && count >= least && count <= most) return Number(count);
  const found = Array.isArray(value) && value.length === 0 ? '' : `, not ${formatBrief(value)}`;
  throw new InputError(`Expected a whole number from ${least} to ${withCommas(most)}${found}`);
}

/** Reads one count, which may have commas between its thousands, or be a sum, a product or a power. */
export function readCount(text: string, least: number, most?: number): number {
  const plain = text.replace(/(\d),(?=\d{3}\b)/g, '$1');
  return asCount(readItem(plain, /\d *[*^+]/.test(plain) ? 'expression' : 'numbers').value, least, most);
}
