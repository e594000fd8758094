import { InputError } from '../errors.ts';
import { postorder } from '../expression/syntax.ts';
import { LIMITS } from '../limits.ts';
import { withCommas } from '../text.ts';
import { CONNECTIVES, type Formula, THEREFORE, writtenFrom } from './formula.ts';

/** A subformula, which may stand at several places. */
export interface Column {
  /** Its first place. */
  readonly node: Formula;
  readonly text: string;
  /** The columns of its children, by their indices. */
  readonly operands: readonly number[];
}

/** A column of all the rows takes a bit for each, and this is the limit for all columns together. */
const MOST_CELLS = 2 ** 31;

/** The truth table of some formulas. The first row is all true, and the last letter changes fastest. */
export class TruthTable {
  /** In alphabetical order. They are the first columns. */
  readonly letters: readonly string[];
  /** After the letters, each subformula follows its own parts. */
  readonly columns: Column[] = [];
  readonly #columnOf = new Map<Formula, number>();

  constructor(roots: readonly Formula[]) {
    const nodes = roots.flatMap((root) => postorder(root));
    const alphabet = new Intl.Collator('en', { numeric: true });
    const letters = nodes.filter(({ kind }) => kind === 'letter').sort((a, b) => alphabet.compare(a.label, b.label));
    const known = new Map<string, number>();
    for (const node of [...letters, ...nodes]) {
      const operands = node.children.map((child) => this.indexOf(child));
      const key = `${node.label} ${operands}`;
      if (!known.has(key)) {
        known.set(key, this.columns.length);
        this.columns.push({
          node,
          operands,
          text: writtenFrom(
            node,
            operands.map((index) => this.columns[index].text),
          ),
        });
      }
      this.#columnOf.set(node, known.get(key) as number);
    }
    this.letters = [...new Set(letters.map(({ label }) => label))];
  }

  get rowCount(): number {
    return 2 ** this.letters.length;
  }

  indexOf(node: Formula): number {
    return this.#columnOf.get(node) as number;
  }

  /** The values of the letters in a row. */
  lettersIn(row: number): boolean[] {
    return this.letters.map((_, at) => ((row >> (this.letters.length - 1 - at)) & 1) === 0);
  }

  rowOf(letters: readonly boolean[]): number {
    return letters.reduce((row, value) => 2 * row + Number(!value), 0);
  }

  /** The value of every column, under these values of the letters. */
  valuesUnder(letters: readonly boolean[]): boolean[] {
    return this.#evaluate(letters.map(BigInt), 1n).map(Boolean);
  }

  /** Why all the rows cannot be worked out, if they cannot. */
  get refusal(): string | undefined {
    const { letters, columns, rowCount } = this;
    if (letters.length > LIMITS.letters)
      return `There are ${withCommas(letters.length)} letters, and the limit for a truth table is ${LIMITS.letters}`;
    if (columns.length * rowCount > MOST_CELLS)
      return `The truth table is too large: the limit is ${withCommas(MOST_CELLS)} cells`;
    return undefined;
  }

  /** Works out all the rows at once. The function that it returns writes one column, with a T or an F for each row. */
  fill(): (column: number) => string {
    const { refusal, rowCount } = this;
    if (refusal) throw new InputError(refusal);
    const letters = this.letters.map((_, at) => {
      const run = rowCount >> (at + 1);
      return BigInt(`0b${('1'.repeat(run) + '0'.repeat(run)).repeat(2 ** at)}`);
    });
    const columns = this.#evaluate(letters, (1n << BigInt(rowCount)) - 1n);
    return (column) => columns[column].toString(2).padStart(rowCount, '0').replaceAll('1', 'T').replaceAll('0', 'F');
  }

  #evaluate(letters: readonly bigint[], all: bigint): bigint[] {
    const values = [...letters];
    for (const { node, operands } of this.columns.slice(letters.length)) {
      const parts = operands.map((index) => values[index]);
      if (node.kind === 'constant') values.push('⊤T'.includes(node.label) ? all : 0n);
      else if (node.label === THEREFORE) values.push(all & parts.reduceRight((rest, premise) => ~premise | rest));
      else values.push(all & CONNECTIVES[node.label].apply(parts[0], parts[1]));
    }
    return values;
  }
}
