import { checkItemCount } from '../collections/sequences.ts';
import { InputError } from '../errors.ts';
import { NAMED_NUMBERS } from './functions.ts';
import { CONSTANTS } from './literals.ts';
import { evaluate } from './script.ts';
import type { Scope, Value } from './values.ts';

export interface FieldReading {
  readonly value: Value;
  /** `word` is one bare string, as in `spam`. `items` is a list without brackets, as in `1 2 3`, or an empty field. */
  readonly readAs: 'expression' | 'word' | 'items';
}

const NUMBER = /^[-−+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** No brackets or operators, and no quote at the start: a slip in an expression must not pass as a word. */
const WORD = /^(?!['"])[^()[\]{}+\-−*×/÷%^&|<>=≤≥≠≈]+$/;
const OPERATOR_WORD = /^(?:and|or|not|in|is)$/;

/** A number or a constant if the word spells one, and otherwise the word itself. */
export function readWord(word: string): Value {
  return NUMBER.test(word) || CONSTANTS.has(word) ? evaluate(word) : word;
}

/** Reads what was typed in a field of a panel: an expression, or else a bare word or bare items. */
export function readField(text: string, variables: Scope = new Map()): FieldReading {
  const words = text.split(/[\s,]+/).filter((word) => word !== '');
  const asExpression = (): FieldReading => ({ value: evaluate(text, variables), readAs: 'expression' });
  if (!words.every((word) => NUMBER.test(word) || WORD.test(word))) return asExpression();

  const isOneWord = words.length === 1 && !text.includes(',');
  // Alone, `e` and `pi` are more likely letters than numbers. A `#` would hide the rest of a word as a comment.
  const isText = (NAMED_NUMBERS.has(words[0]) && variables.get(words[0]) === undefined) || text.includes('#');
  if (isOneWord ? !isText : words.some((word) => OPERATOR_WORD.test(word))) {
    try {
      return asExpression();
    } catch (thrown) {
      if (!(thrown instanceof InputError) || (isOneWord && NUMBER.test(words[0]))) throw thrown;
    }
  }
  checkItemCount(words.length);
  return isOneWord ? { value: words[0], readAs: 'word' } : { value: words.map(readWord), readAs: 'items' };
}
