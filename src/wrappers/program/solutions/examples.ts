import { InputError } from '../../../core/errors.ts';
import { errorAt } from '../../../core/places.ts';
import { shortened } from '../../../core/text.ts';
import { type Datum, LEVEL_END, written } from './datum.ts';

// Reads examples as they are pasted from a problem's page. Only what follows `Input` and `Output` is data, and the rest
// is prose. A text without those labels is bare inputs, as in the sites' box of test cases.

/** The name of the input that holds the examples. */
const CASES = 'cases';

export interface Given {
  readonly name?: string;
  readonly value: Datum;
  /** Where it is in the text. */
  readonly start: number;
}

export interface Example {
  readonly inputs: readonly Given[];
  readonly expected?: Datum;
  /** The other answers that its explanation accepts. */
  readonly accepted?: readonly Datum[];
}

const DEEPEST = 50;
const LABEL =
  /(?<![\w"'])(input|output|expected|explanation|example|constraints|stdout|输入|输出|解释|示例)(?: output)?[ \d*_#]*(?:[:：]|$|(?<=^\W*\w+ +)(?=[[\d]))/gim;
const MEANINGS: Readonly<Record<string, string>> = { 输入: 'input', 输出: 'output', expected: 'output' };
/** Markdown's marks count as space, and so does `\n` as it is typed in a shell. */
const SPACE = /(?:[\s\u200b*`>]|\\n)*/y;
const NAME = /([\p{L}_][\p{L}\d_]*)(?:\[\])*\s*=/uy;
const NUMBER = /[-+−–]?\d+(?:\.\d+)?(?:e[-+]?\d+)?(?!\w)/iy;
const STRING = /"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|“[^”\n]*”/y;
const WORD = /(?:null|none|nil|n|true|false)\b|#/iy;
const BARE = /[-+/a-zA-MO-Z](?=\s*[,\]])/y;
const ALSO_ACCEPTED = /\b(?:also|an\s?other|other)\b.*\b(?:accept|valid|correct|right)|\b(?:accepted|correct) too/i;

export const inputText = ({ inputs }: Example): string =>
  inputs.map(({ name, value }) => (name ? `${name} = ` : '') + written(value)).join(', ');

export function caseError(cause: string, text: string, start: number): InputError {
  const { message, place } = errorAt(`Cases: ${cause}`, text, start);
  return new InputError(message, place && { ...place, input: CASES });
}

class Scanner {
  readonly #text: string;
  readonly #end: number;
  at: number;

  constructor(text: string, start: number, end: number) {
    [this.#text, this.at, this.#end] = [text, start, end];
  }

  take(pattern: RegExp): RegExpExecArray | null {
    SPACE.lastIndex = this.at;
    SPACE.test(this.#text);
    pattern.lastIndex = this.at = SPACE.lastIndex;
    const match = this.at < this.#end ? pattern.exec(this.#text) : null;
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  /** Whether only prose follows, which begins on a line of its own or in brackets. */
  isOver(): boolean {
    const from = this.at;
    if (this.take(/[.;]?/y) === null || this.take(/(?=\S)/y) === null) return true;
    if (this.#text[this.at] === '(') return true;
    const isNewLine = /\n|\\n/.test(this.#text.slice(from, this.at));
    const at = this.at;
    const isData = [NAME, NUMBER, STRING, WORD, /[[{,]/y].some((pattern) => this.take(pattern));
    this.at = at;
    return isNewLine && !isData;
  }

  fail(wanted: string): never {
    const found = /\S*/.exec(this.#text.slice(this.at, this.#end))?.[0];
    throw caseError(`expected ${wanted}${found ? `, but found "${shortened(found, 20)}"` : ''}`, this.#text, this.at);
  }

  value(depth = 0): Datum {
    if (depth < DEEPEST && this.take(/\\?\[|\{/y)) {
      const items: Datum[] = [];
      while (!this.take(/\\?\]|\}/y)) {
        items.push(this.value(depth + 1));
        if (!this.take(/[,，]|(?=\\?\]|\})/y)) this.fail('a comma or "]"');
      }
      return items;
    }
    const number = this.take(NUMBER)?.[0].replace(/^[−–]/, '-').replace('+', '');
    if (number) return /^-?\d{1,15}$/.test(number) ? Number(number) : { text: number };
    const string = this.take(STRING)?.[0];
    if (string) return string.slice(1, -1).replace(/\\(.)/g, (_, sign) => ({ n: '\n', t: '\t' })[sign as 'n'] ?? sign);
    // An expression tree's letters and signs are written without quotes.
    const bare = depth > 0 && this.take(BARE)?.[0];
    if (bare) return bare;
    const word = this.take(WORD)?.[0].toLowerCase() ?? this.fail('a value, such as [1,null,2], 5, true or "text"');
    return word === '#' ? LEVEL_END : /^[tf]/.test(word) ? word === 'true' : null;
  }

  inputs(): Given[] {
    const inputs: Given[] = [];
    do {
      this.take(/[,，]/y);
      const name = this.take(NAME)?.[1];
      inputs.push({ name, start: this.at, value: this.value() });
    } while (!this.isOver());
    return inputs;
  }
}

function acceptedIn(prose: string): Datum[] {
  const sentences = prose.split(/\n|\. /).filter((each) => ALSO_ACCEPTED.test(each) && !/\bnot\b/.test(each));
  const lists = sentences.flatMap((each) => each.match(/\[(?:null|[-\d, ])*\]/g) ?? []);
  return lists.flatMap((list) => {
    try {
      return [new Scanner(list, 0, list.length).value()];
    } catch {
      return [];
    }
  });
}

/** Without labels, a case ends where a name comes again, or else after as many values as the solution takes. */
function bareExamples(text: string, arity: number): Example[] {
  const scanner = new Scanner(text, 0, text.length);
  const all = scanner.inputs();
  if (scanner.take(/(?=\S)/y)) scanner.fail('a value, or a label such as "Input:"');
  const size = all[0].name ? all.findIndex(({ name }, at) => at > 0 && name === all[0].name) : arity;
  const examples: Example[] = [];
  for (const step = size > 0 ? size : all.length; all.length > 0; ) examples.push({ inputs: all.splice(0, step) });
  return examples;
}

export function readExamples(text: string, arity: number): Example[] {
  const labels = [...text.replaceAll('\\n', ' \n').matchAll(LABEL)];
  const examples: Example[] = [];
  let isOpen = false;
  for (const [at, { 0: whole, 1: word, index }] of labels.entries()) {
    const [start, end] = [index + whole.length, labels[at + 1]?.index ?? text.length];
    const label = MEANINGS[word.toLowerCase()] ?? word.toLowerCase();
    const scanner = new Scanner(text, start, end);
    // In prose, a line may happen to end with one of these words.
    if (!/[:：]$/.test(whole) && /\p{L} *$/u.test(text.slice(Math.max(0, index - 9), index).replace('\\n', '\n')))
      continue;
    if (label === 'input') {
      examples.push({ inputs: scanner.inputs() });
      isOpen = true;
    } else if (label === 'output') {
      // The inputs may have no label. After a run, the sites show "Output" and then "Expected", so the last one counts.
      if (at === 0 && text.slice(0, index).trim()) examples.push({ inputs: new Scanner(text, 0, index).inputs() });
      else if (!isOpen) throw caseError('this output has no "Input:" before it', text, index);
      const last = examples.pop() as Example;
      if (last.expected !== undefined && !/^expected/i.test(word))
        throw caseError('this output has no "Input:" before it', text, index);
      examples.push({ ...last, expected: scanner.value() });
      if (!scanner.isOver()) scanner.fail('the end of the output');
      isOpen = true;
    } else if (label === 'explanation' && examples.length > 0)
      examples.push({ ...(examples.pop() as Example), accepted: acceptedIn(text.slice(start, end)) });
  }
  return examples.length > 0 ? examples : bareExamples(text, arity);
}
