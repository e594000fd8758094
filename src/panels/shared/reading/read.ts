// A field holds plain data, such as `2024-01-05, race-car`, or a formula, such as `range(5)`. These functions decide
// which, unless the user has chosen, and return the value with a sentence on how it was read and with their doubts.

import { describeKind } from '../../../core/collections/kinds.ts';
import { checkItemCount } from '../../../core/collections/sequences.ts';
import { InputError } from '../../../core/errors.ts';
import { formatBrief, formatWithin } from '../../../core/expression/format.ts';
import { FUNCTIONS } from '../../../core/expression/functions.ts';
import { evaluate } from '../../../core/expression/script.ts';
import type { Expression } from '../../../core/expression/syntax.ts';
import { asIterable, isCollection, lengthOf, type Scope, type Value } from '../../../core/expression/values.ts';
import { checkInputText, LIMITS } from '../../../core/limits.ts';
import { counted, shortened, withCommas } from '../../../core/text.ts';
import { Formula, isCalculation, namesIn, nodesOf } from './formula.ts';
import type { FieldValue, Notes } from './notes.ts';
import { type ReadAs, readAsOf } from './read-as.ts';
import { AREA_PHONE, WordReader } from './words.ts';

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

const PHONES = new RegExp(AREA_PHONE, 'g');
/** Text that starts with a call, a bracket or an unclosed quote is a formula even if it has a slip in it. */
const FORMULA_START = /^(?:\w+\(|[[({]|'[^']*$|"[^"]*$)/;

function isFormula(given: string, variables: Scope): boolean {
  const text = given.replace(PHONES, 'phone').trim();
  if (variables.get(text) !== undefined) return true;
  if (!/[()[\]{}'"]/.test(text)) {
    return !/\t/.test(text) && text.split(',').some((item) => isCalculation(item.trim(), variables));
  }
  const nodes = nodesOf(new Formula(text, variables, new WordReader('auto'), true).source);
  if (!nodes) return /[\p{L}\p{N}]/u.test(text) && FORMULA_START.test(text);
  // Algebra in unknown letters, such as `(a+b)*c`, is text to reverse or to put on a stack.
  const { known, unknown } = namesIn(nodes, variables);
  if (unknown > 0 && known === 0) return /^(?:\w+\(|[[{])/.test(text);
  // Items with quotes or a remark, as in `'a', 'b'` and `Smith (Jr), Doe`, are a plain list.
  const isItem = ({ kind, children, start, label }: Expression): boolean =>
    children.length === 0 || (kind === 'call' && !FUNCTIONS.has(label) && text[start + label.length] === ' ');
  const root = nodes[nodes.length - 1];
  const items = root.kind === 'tuple' ? root.children : [root];
  return nodes.length === 1 || FORMULA_START.test(text) || !items.every(isItem);
}

/** It would make no sense to split `range(2, 9)` or `[1, 2]` into words, as it would `(1 + 2) * 3`. */
function couldBeData(text: string): boolean {
  const isLiteral = /[[{]/.test(text) ? /[\p{L}\p{N}]/u.test(text) : text.includes('(') && text.includes(',');
  return !isLiteral && !/['"]|\w\(/.test(text);
}

function describe(value: Value, isPlain: boolean): string {
  const shown = formatWithin(value, NOTE_ROOM);
  if (isPlain)
    return `Read as ${Array.isArray(value) ? 'the list ' : typeof value === 'string' ? 'the word ' : ''}${shown}`;
  if (!isCollection(value) || shown === formatBrief(value, NOTE_ROOM)) return `Read as ${shown}`;
  return `Read as ${describeKind(value)} of ${counted(lengthOf(value), 'item')}: ${formatBrief(value, NOTE_ROOM)}`;
}

function read(text: string, readAs: ReadAs, variables: Scope, keepsPhrase: boolean): FieldValue<Value> {
  checkInputText(text);
  const words = new WordReader(readAs);
  const { doubts } = words;
  if (readAs === 'expression' || (readAs !== 'data' && isFormula(text, variables))) {
    const { value } = readFormula(text, variables, words, { isData: true });
    if (couldBeData(text)) doubts.add('data');
    return { value, sentence: describe(value, false), doubts };
  }
  const items = words.split(text, keepsPhrase);
  checkItemCount(items.length);
  const isOne = items.length === 1 && items[0] === text.trim();
  // Alone, `1.10` has no neighbours to show that its zero is only padding.
  const isVersion = isOne && readAs === 'auto' && /^\d+\.[1-9]0$/.test(items[0]);
  const values = isVersion ? items : words.itemsOf(items);
  if (isVersion) doubts.add('numbers');
  if (isOne && /^(?:e|pi|π)$/.test(items[0])) doubts.add('expression');
  const value = isOne ? values[0] : values;
  return { value, sentence: describe(value, true), doubts };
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
): FieldValue<Value & Iterable<Value>> {
  const field = read(text, readAs, variables, false);
  const { value } = field;
  if (typeof value === 'string' || isCollection(value))
    return { ...field, value: asIterable(value) as Value & Iterable<Value> };
  // A lone number is a list of one, or `1 2 3` would be an error until its second item was typed.
  return { ...field, value: [value], sentence: describe([value], true) };
}

/** As `readCharactersOrItems`, but a lone date or code is one item, as a lone number is. */
export function readSequence(
  text: string,
  readAs: ReadAs = 'auto',
  variables: Scope = NO_VARIABLES,
): FieldValue<Value & Iterable<Value>> {
  const field = readCharactersOrItems(text, readAs, variables);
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
): { value: Value; source: string } | undefined {
  if (text.trim() === '') return undefined;
  const typed = { text, readAs: expressionReadAs };
  let shownSource = text;
  const value = notes.read('expression', typed, (_, readAs) => {
    const isShown = readAs === readAsOf(typed);
    const words = new WordReader(readAs);
    const { value, source } = readFormula(text, variables, words, { run: isShown ? run : evaluate });
    if (isShown) shownSource = source;
    const sentence = source === text ? '' : `Read as ${shortened(source.replace(/ {2,}/g, ' '), RESULT_ROOM)}`;
    return { value, sentence, doubts: words.doubts };
  });
  return value === undefined ? undefined : { value, source: shownSource };
}

export function asCount(value: Value, least: number, most: number = LIMITS.nodes): number {
  if (typeof value === 'bigint' && value >= least && value <= most) return Number(value);
  const found = Array.isArray(value) && value.length === 0 ? '' : `, not ${formatBrief(value)}`;
  throw new InputError(`Expected a whole number from ${least} to ${withCommas(most)}${found}`);
}

/** Reads one count, which may have commas between its thousands. */
export function readCount(text: string, least: number, most?: number): number {
  return asCount(readItem(text.replace(/(\d),(?=\d{3}\b)/g, '$1'), 'numbers').value, least, most);
}
