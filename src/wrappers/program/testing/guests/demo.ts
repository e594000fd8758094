import type { Sources } from '../../sources/sources.ts';

// A program's own demo or menu would wait for input, or fill the tree before the test does. So its lines are blanked,
// and all that is left is the definitions and the variables that they use. Every line keeps its number.

/** A statement at the top level of a file. */
export interface TopStatement {
  readonly kind: 'definition' | 'assignment' | 'other';
  /** They count from 1. */
  readonly lines: readonly [first: number, last: number];
  /** The variables that it defines or sets. Setting a field of one is a use. */
  readonly sets: readonly string[];
  readonly uses: readonly string[];
}

const READS_INPUT = /\b(?:input|prompt|open|readFileSync)\s*\(|\b(?:stdin|argv|readline|prompt-sync|document)\b/;

export interface Definitions {
  readonly sources: Sources;
  readonly kept: ReadonlySet<string>;
  readonly leftOut: ReadonlySet<string>;
}

export function withoutDemo(sources: Sources, statementsOf: readonly (readonly TopStatement[])[]): Definitions {
  const all = statementsOf.flat();
  const needed = new Set(all.flatMap(({ kind, uses }) => (kind === 'definition' ? uses : [])));
  for (const { kind, sets, uses } of all.toReversed())
    if (kind === 'assignment' && (sets.length === 0 || sets.some((name) => needed.has(name))))
      for (const name of uses) needed.add(name);
  const [kept, leftOut] = [new Set<string>(), new Set<string>()];

  function blanked(text: string, statements: readonly TopStatement[]): string {
    const lines = text.split(/\r\n?|\n/);
    const [variables, spoiled] = [new Set<string>(), new Set<string>()];
    const isKept = ({ kind, sets, uses, lines: [first, last] }: TopStatement): boolean => {
      if (kind !== 'assignment') return kind === 'definition';
      const own = lines.slice(first - 1, last).join('\n');
      const receivers = Array.from(own.matchAll(/(\w+)\.\w+\(/g), ([, name]) => name);
      if (READS_INPUT.test(own) || uses.some((name) => spoiled.has(name))) return false;
      if ([...sets, ...receivers].some((name) => variables.has(name))) return false;
      return sets.length === 0 || sets.some((name) => needed.has(name));
    };
    const stays = new Set<TopStatement>();
    for (const statement of statements) {
      const keeps = isKept(statement);
      if (keeps) stays.add(statement);
      for (const name of statement.sets) {
        for (const names of keeps ? [kept] : [spoiled, leftOut]) names.add(name);
        if (keeps && statement.kind === 'assignment') variables.add(name);
      }
    }
    // Statements that share a line stay together.
    for (const {
      lines: [first, last],
    } of stays)
      for (const other of statements) if (other.lines[0] <= last && other.lines[1] >= first) stays.add(other);
    for (const statement of statements)
      if (!stays.has(statement)) lines.fill('', statement.lines[0] - 1, statement.lines[1]);
    return lines.join('\n');
  }

  const files = sources.map(({ path, text }, index) => ({ path, text: blanked(text, statementsOf[index]) }));
  return { sources: files, kept, leftOut };
}
