import { CONNECTIVES, type Formula, THEREFORE } from '../../core/logic/formula.ts';
import { readFormulas } from '../../core/logic/read.ts';
import { TruthTable } from '../../core/logic/truth-table.ts';
import { shortened } from '../../core/text.ts';
import type { Outcome, Reading } from '../../protocol/reading.ts';
import type { Table } from '../../protocol/table.ts';
import type { Context, Report } from '../../protocol/wrapper.ts';
import { type Script, Stage } from '../shared/stage.ts';
import { classify, columnText, letterOf } from './answers.ts';

/** What the tree and the table show. */
interface TruthMoment {
  /** The value of each column, under the letters that the tree shows. */
  readonly values: readonly boolean[];
  /** While the table is being filled in, the columns from this one on are blank. */
  readonly filled?: number;
}

/** A table with more keeps only the letters and the whole formulas. */
const MOST_COLUMNS = 60;

/** The letters, then the parts. An argument ends with its premises and its conclusion, even those that are just letters. */
function shownColumns(table: TruthTable, wholes: readonly Formula[], isArgument: boolean): number[] {
  const { columns } = table;
  const ofWholes = wholes.map((node) => table.indexOf(node));
  const parts = [...columns.keys()].filter((index) => {
    const { kind, label } = columns[index].node;
    if (kind === 'letter') return true;
    return ofWholes.includes(index) ? !isArgument : columns.length <= MOST_COLUMNS && label !== THEREFORE;
  });
  return isArgument ? [...parts, ...ofWholes] : parts;
}

export function readLogic(text: string, { variables }: Context): Reading<Formula> {
  const { roots, assumptions } = readFormulas(text);
  const table = new TruthTable(roots);
  const { letters, columns, refusal } = table;
  const own: TruthMoment = { values: table.valuesUnder(letters.map((letter) => variables.get(letter) !== 'F')) };
  const stage = new Stage<Formula, TruthMoment>(own);
  const textOf = (node: Formula): string => columns[table.indexOf(node)].text;
  const truthOf = (node: Formula): boolean => stage.view.values[table.indexOf(node)];
  const argument = roots.find(({ label }) => label === THEREFORE);
  const wholes = argument?.children ?? roots;
  const shown = shownColumns(table, wholes, argument !== undefined);
  const isConclusion = (place: number): boolean => argument !== undefined && place === shown.length - 1;

  const rows = (): Table<Formula> => ({
    title: 'Truth table',
    columns: shown.map(
      (index, place) => (isConclusion(place) ? `${THEREFORE} ` : '') + shortened(columns[index].text, 80),
    ),
    length: table.rowCount,
    current: table.rowOf(stage.view.values.slice(0, letters.length)),
    row(row) {
      const { filled = Infinity } = stage.view;
      const values = table.valuesUnder(table.lettersIn(row));
      const isCounterexample = argument && !values[table.indexOf(argument)];
      return {
        assigns: Object.fromEntries(letters.map((letter, at) => [letter, letterOf(values[at])])),
        cells: shown.map((index, place) => ({
          text: place < filled ? letterOf(values[index]) : '',
          node: columns[index].node,
          mark: isCounterexample && isConclusion(place) && place < filled ? 'faulty' : undefined,
        })),
      };
    },
  });

  const fillIn = (): Outcome<Formula> => {
    const columnOf = table.fill();
    const written = wholes.map((node) => columnText(columnOf(table.indexOf(node))));
    const at: Script<Formula, TruthMoment>['at'] = (step) => {
      const view = { ...own, filled: letters.length + step };
      if (step === 0)
        return { step: { sentence: 'List every way to make the letters true or false, all true first' }, view };
      const { node, text: heading } = columns[shown[view.filled - 1]];
      const rule = CONNECTIVES[node.label]?.rule ?? (node.kind === 'letter' ? 'copy it' : 'it never changes');
      return { step: { sentence: `Fill in ${shortened(heading, 80)}: ${rule}`, nodes: [node] }, view };
    };
    return {
      result: `${written.length > 1 ? 'Columns' : 'Column'}: ${written.join('; ')}`,
      trace: stage.play({ length: shown.length - letters.length + 1, at }),
    };
  };

  const judge = (): Outcome<Formula> => {
    const { result, reasons } = classify(table, roots);
    const trace = stage.play({
      length: reasons.length,
      at(index) {
        const { sentence: reason, row } = reasons[index];
        // The player gives the result only with the last step.
        const sentence = index < reasons.length - 1 ? `${result}. ${reason}` : reason;
        return {
          step: { sentence, nodes: roots },
          view: row === undefined ? own : { values: table.valuesUnder(table.lettersIn(row)) },
        };
      },
    });
    return { result, trace };
  };

  const mainConnectives = (): Outcome<Formula> => {
    const signs = wholes.map(({ kind, label }) => (kind === 'connective' ? label : 'none'));
    const step = { sentence: 'The main connective is applied last, so it is at the root', nodes: wholes };
    return {
      result: `Main connective: ${signs.join('; ')}`,
      trace: stage.play({ length: 1, at: () => ({ step, view: own }) }),
    };
  };

  const onClick = (node: Formula, context: Context): Report<Formula> => {
    if (node.kind === 'letter') {
      if (stage.view.values !== own.values)
        return { text: `Here ${truthOf(node)}`, rows: [['To flip it', 'Close the steps']] };
      context.variables.set(node.label, letterOf(!truthOf(node)));
      return { text: `Now ${!truthOf(node)}`, rows: [['To flip it', 'Click it again']] };
    }
    const { node: first, text: title } = columns[table.indexOf(node)];
    const kind = node.label === THEREFORE ? 'argument' : (CONNECTIVES[node.label]?.name ?? 'constant');
    const column = refusal ? [] : [['Column', shortened(columnText(table.fill()(table.indexOf(node))), 300)] as const];
    const verdict =
      node.label === THEREFORE
        ? `This row is ${truthOf(node) ? 'no' : 'a'} counterexample`
        : truthOf(node)
          ? 'True'
          : 'False';
    // A subformula that stands twice has one column, which belongs to its first place.
    return { title, text: verdict, rows: [['Kind', kind], ...column], lit: [first] };
  };

  const readAs =
    roots.length === 1 && assumptions.some((each) => !each.startsWith('T '))
      ? `, so this is ${shortened(textOf(roots[0]), 120)}`
      : '';
  return {
    roots: () => roots,
    tables: () => (refusal || roots.length === 0 ? [] : [rows()]),
    notices: [
      ...(assumptions.length > 0 ? [`Books differ on this. Here ${assumptions.join(', and ')}${readAs}`] : []),
      ...(refusal ? [refusal] : []),
    ],
    wrapper: {
      value: (node) => (node.kind === 'constant' || node.label === THEREFORE ? undefined : letterOf(truthOf(node))),
      onClick,
    },
    operate(name) {
      if (roots.length === 0) return { notices: ['There is no formula yet'] };
      if (name === 'main') return mainConnectives();
      return name === 'table' ? fillIn() : judge();
    },
  };
}
