import { InputError } from '../errors.ts';
import { placeAt } from '../places.ts';
import { shortened } from '../text.ts';
import { EarleyParser, type Failure } from './earley.ts';
import { ParseForest } from './forest.ts';
import { type Grammar, type GrammarSymbol, sortedTerminals } from './grammar.ts';
import { type Word, wordsOf } from './words.ts';

export interface Parse {
  readonly words: readonly Word[];
  readonly forest: ParseForest;
}

const MOST_EXPECTED = 12;

/** Parses a sentence, or throws an error that says where it leaves the language and what could have come there. */
export function parseSentence(grammar: Grammar, sentence: string): Parse {
  const { words, stray } = wordsOf(grammar, sentence);
  const found = new EarleyParser(grammar).parse(
    words.map(({ symbol }) => symbol),
    stray !== undefined,
  );
  if (!('expected' in found)) return { words, forest: new ParseForest(found) };

  const end = sentence.trimEnd().length;
  const range = words[found.at] ?? stray ?? { start: end, end };
  const place = placeAt(sentence, range.start, range.end);
  const where = `${place.line > 1 ? `line ${place.line}, ` : ''}column ${place.column}`;
  const written = `"${shortened(sentence.slice(range.start, range.end))}"`;
  let fault = `${written} cannot come at ${where}`;
  if (range === stray) fault = `${written} at ${where} is no terminal of the grammar`;
  else if (range.start === range.end) fault = `it ends too soon, at ${where}`;
  throw new InputError(`The sentence is not in the language: ${fault}. ${expectation(grammar, found)}`, place);
}

/** Parses words that are known to be a sentence of the language. */
export function parseWords(grammar: Grammar, words: readonly Word[]): Parse {
  const found = new EarleyParser(grammar).parse(words.map(({ symbol }) => symbol));
  if ('expected' in found) throw new RangeError('The words are no sentence of the grammar');
  return { words, forest: new ParseForest(found) };
}

function expectation(grammar: Grammar, { expected, couldEnd }: Failure): string {
  const all = sortedTerminals(expected, grammar).map(({ label, pattern }) => (pattern ? label : JSON.stringify(label)));
  const listed = all.slice(0, MOST_EXPECTED);
  if (all.length > listed.length) listed.push(`one of ${all.length - listed.length} more`);
  if (couldEnd) listed.push('the end');
  const last = listed.pop();
  if (!last) return `${grammar.start.label} derives no sentence at all`;
  return `Expected ${listed.length > 0 ? `${listed.join(', ')} or ` : ''}${last}`;
}

/** Whether a row of names and terminals derives these terminals. */
export function derives(grammar: Grammar, form: readonly GrammarSymbol[], sentence: readonly GrammarSymbol[]): boolean {
  const { symbols, rules } = grammar;
  const start: GrammarSymbol = { id: symbols.length, label: '', isTerminal: false, rules: [] };
  start.rules.push({ id: rules.length, head: start, body: form, range: { start: 0, end: 0 } });
  const widened = { ...grammar, start, symbols: [...symbols, start], rules: [...rules, ...start.rules] };
  return !('expected' in new EarleyParser(widened).parse(sentence));
}
