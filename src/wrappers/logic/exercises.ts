import { InputError } from '../../core/errors.ts';
import { postorder } from '../../core/expression/syntax.ts';
import { CONNECTIVES, type Formula, THEREFORE } from '../../core/logic/formula.ts';
import { readFormulas } from '../../core/logic/read.ts';
import { TruthTable } from '../../core/logic/truth-table.ts';
import type { SeededRandom } from '../../core/seeded-random.ts';
import { counted } from '../../core/text.ts';
import { cannotTell, no, type Verdict } from '../../core/verdict.ts';
import type { Exercises, Level, Task, Topic } from '../../protocol/exercises.ts';
import { firstTold, RIGHT, rightIf } from '../shared/exercises/verdicts.ts';
import { readingsOf } from '../shared/exercises/written.ts';
import { classify, columnText, rowText } from './answers.ts';

const MOST_LETTERS = 5;
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth'];

interface Posed {
  readonly root: Formula;
  readonly table: TruthTable;
  /** It has every bracket, so that no precedence need be known. */
  readonly given: string;
  /** The column of each connective, from the inside out. */
  readonly working: readonly string[];
}

function posed(input: string, takesArgument: boolean): Posed {
  const { roots } = readFormulas(input);
  const [root] = roots;
  if (roots.length !== 1 || root.kind !== 'connective' || (root.label === THEREFORE && !takesArgument))
    throw new InputError('This question needs one formula, with a connective in it');
  const table = new TruthTable(roots);
  if (table.letters.length > MOST_LETTERS) throw new InputError(`A question can have up to ${MOST_LETTERS} letters`);
  const columnOf = table.fill();
  const working = table.columns.flatMap(({ node, text }, index) =>
    node.kind === 'connective' && node !== root ? `The column of ${text} is ${columnText(columnOf(index))}` : [],
  );
  return { root, table, given: table.columns[table.indexOf(root)].text, working };
}

function mainTask(input: string): Task {
  const { root, given } = posed(input, false);
  // The text that is shown may have its signs in another order than the input, which may put a negation last.
  const [shown] = readFormulas(given).roots;
  const signs = postorder(shown)
    .filter(({ kind }) => kind === 'connective')
    .sort((a, b) => a.at - b.at);
  const nameOf = (node: Formula): string => {
    const alike = signs.filter(({ label }) => label === node.label);
    const place = alike.indexOf(node);
    return alike.length === 1 ? `the ${node.label}` : `the ${ORDINALS[place] ?? `${place + 1}th`} ${node.label}`;
  };
  const answer = nameOf(shown);
  return {
    kind: 'choice',
    prompt: 'Choose the main connective of this formula',
    given,
    options: signs.map(nameOf),
    answer,
    hints: [
      'It is the one that is applied last, so no bracket and no other connective encloses it',
      `The formula is a ${CONNECTIVES[root.label].name}`,
    ],
    showsTree: true,
    mark: ({ text }) => rightIf(text === answer, 'That one covers only a part of the formula.'),
  };
}

function columnTask(input: string): Task {
  const { root, table, given, working } = posed(input, false);
  const column = table.fill()(table.indexOf(root));
  const rows = Array.from(column, (_, row) =>
    table
      .lettersIn(row)
      .map((value, at) => (value ? 'T' : 'F').padEnd(table.letters[at].length))
      .join(' '),
  );
  const mark = (text: string): Verdict => {
    const typed = text
      .toUpperCase()
      .replace(/TRUE|[1⊤]/g, 'T')
      .replace(/FALSE|[0⊥]/g, 'F')
      .replace(/AND|[\s,;|/[\](){}⟨⟩"'-]/g, '');
    if (!/^[TF]+$/.test(typed)) return cannotTell('A column has nothing but T and F, or 1 and 0.');
    if (typed.length !== column.length)
      return no(`The table has ${counted(column.length, 'row')}, and the answer has ${typed.length}.`);
    const row = [...typed].findIndex((value, at) => value !== column[at]);
    return row < 0 ? RIGHT : no(`The first wrong value is in row ${row + 1}, where ${rowText(table, row)}.`);
  };
  return {
    kind: 'open',
    prompt: 'Type the column of this formula, from the first row to the last',
    given: [given, '', table.letters.join(' '), ...rows].join('\n'),
    note: 'Use T and F, or 1 and 0',
    answer: columnText(column),
    hints: [...working, `For the last ${root.label}, ${CONNECTIVES[root.label].rule}`],
    mark: ({ text }) => firstTold(readingsOf(text, /^\p{L}[\p{L} ]{2,}[=:]/u), mark),
  };
}

function classTask(input: string): Task {
  const { root, table, given, working } = posed(input, true);
  const isArgument = root.label === THEREFORE;
  const { result, reasons } = classify(table, [root]);
  const answer = result.split(/\W+/)[1];
  return {
    kind: 'choice',
    prompt: isArgument ? 'Decide whether this argument is valid' : 'Classify this formula',
    given,
    options: isArgument ? ['valid', 'invalid'] : ['tautology', 'contradiction', 'contingent'],
    answer,
    hints: [...working, ...reasons.map(({ sentence }) => sentence)],
    mark: ({ text }) => rightIf(text === answer, 'The truth table says otherwise.'),
  };
}

/** Links name questions by their seeds, so the draws here never change. */
function randomFormula(random: SeededRandom, leafCount: number, level: Level): string {
  const letters = [...'pqr'].slice(0, level === 1 ? 2 : 3);
  const negated = (text: string): string => (random.between(0, 3) === 0 ? `¬${text}` : text);
  const deck = [...random.some(letters, 3), ...random.some(letters, 3), ...random.some(letters, 3)];
  const terms = deck.slice(0, leafCount).map(negated);
  while (terms.length > 1) {
    const at = random.between(0, terms.length - 2);
    terms.splice(at, 2, negated(`(${terms[at]} ${random.pick([...'∧∨→↔'].slice(0, level + 2))} ${terms[at + 1]})`));
  }
  return terms[0];
}

/** Most random formulas are contingent, so the answer is drawn first, and then inputs until one has it. */
function classifying(
  name: string,
  answers: readonly string[],
  inputOf: (random: SeededRandom, level: Level) => string,
): Topic {
  return {
    name,
    draft(random, _, level) {
      const wanted = random.pick(answers);
      for (;;) {
        const input = inputOf(random, level);
        if (classTask(input).answer === wanted) return { input, operations: ['classify'] };
      }
    },
  };
}

export function logicExercises(): Exercises {
  return {
    askings: {},
    tasks: { table: columnTask, main: mainTask, classify: classTask },
    topics: [
      {
        name: 'Main connective',
        draft: (random, _, level) => ({ input: randomFormula(random, level + 3, level), operations: ['main'] }),
      },
      {
        name: 'Column',
        draft: (random, _, level) => ({
          input: randomFormula(random, level === 3 ? 4 : 3, level),
          operations: ['table'],
        }),
      },
      classifying('Tautology or not', ['tautology', 'contradiction', 'contingent'], (random, level) =>
        randomFormula(random, level + 2, level),
      ),
      classifying('Validity', ['valid', 'invalid'], (random, level) => {
        const [first, second, conclusion] = [2, Math.min(level, 2), level === 3 ? 2 : 1].map((size) =>
          randomFormula(random, size, level),
        );
        return `${first}, ${second} ${THEREFORE} ${conclusion}`;
      }),
    ],
  };
}
