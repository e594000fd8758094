import { type Formula, THEREFORE } from '../../core/logic/formula.ts';
import type { TruthTable } from '../../core/logic/truth-table.ts';
import { counted } from '../../core/text.ts';

const WRITTEN_ROWS = 4_096;

export const letterOf = (value: boolean): string => (value ? 'T' : 'F');

export function columnText(column: string): string {
  const written = [...column.slice(0, WRITTEN_ROWS)].join(' ');
  return column.length > WRITTEN_ROWS ? `${written} … (${counted(column.length, 'row')} in all)` : written;
}

export function rowText(table: TruthTable, row: number): string {
  return table
    .lettersIn(row)
    .map((value, at) => `${table.letters[at]} = ${letterOf(value)}`)
    .join(', ');
}

export interface Verdict {
  readonly result: string;
  /** Why it holds. Each reason may have a row that shows it. */
  readonly reasons: readonly { readonly sentence: string; readonly row?: number }[];
}

function classOf(column: string): string {
  if (!column.includes('F')) return 'tautology';
  return column.includes('T') ? 'contingent' : 'contradiction';
}

export function classify(table: TruthTable, roots: readonly Formula[]): Verdict {
  const columnOf = table.fill();
  const columnsOf = (nodes: readonly Formula[]): string[] => nodes.map((node) => columnOf(table.indexOf(node)));
  const columns = columnsOf(roots);
  const [column] = columns;
  const firstRow = (isWanted: (row: number) => boolean): number | undefined => {
    for (let row = 0; row < table.rowCount; row++) if (isWanted(row)) return row;
    return undefined;
  };
  const whereAllHold = (all: readonly string[]): number | undefined =>
    firstRow((row) => all.every((each) => each[row] === 'T'));
  const when = (row: number): string => (table.letters.length > 0 ? ` when ${rowText(table, row)}` : '');

  if (roots[0].label === THEREFORE) {
    const row = column.indexOf('F');
    if (row >= 0) {
      const reasons = [{ sentence: `Every premise is true and the conclusion is false${when(row)}`, row }];
      return {
        result: `Argument: invalid${table.letters.length > 0 ? `, with the counterexample ${rowText(table, row)}` : ''}`,
        reasons,
      };
    }
    const sentence =
      whereAllHold(columnsOf(roots[0].children.slice(0, -1))) === undefined
        ? 'No row makes all the premises true, so none is a counterexample'
        : 'In every row where all the premises are true, so is the conclusion';
    return { result: 'Argument: valid', reasons: [{ sentence }] };
  }
  if (roots.length > 1) {
    const differing = firstRow((row) => columns.some((each) => each[row] !== column[row]));
    const holding = whereAllHold(columns);
    return {
      result: `Formulas: ${columns.map(classOf).join(', ')}; ${differing === undefined ? '' : 'not '}equivalent; ${holding === undefined ? 'in' : ''}consistent`,
      reasons: [
        {
          sentence: differing === undefined ? 'They agree in every row' : `They differ${when(differing)}`,
          row: differing,
        },
        {
          sentence: holding === undefined ? 'No row makes them all true' : `They are all true${when(holding)}`,
          row: holding,
        },
      ],
    };
  }
  const kind = classOf(column);
  const reasons =
    kind === 'contingent'
      ? [true, false].map((value) => {
          const row = column.indexOf(letterOf(value));
          return { sentence: `It is ${value}${when(row)}`, row };
        })
      : [{ sentence: `It is ${kind === 'tautology'} in every row` }];
  return { result: `Formula: ${kind}`, reasons };
}
