import { LrAutomaton } from '../src/core/grammar/lr.ts';
import { parseSentence } from '../src/core/grammar/parse.ts';
import { type ReadGrammar, readGrammar } from '../src/core/grammar/read.ts';
import { figure, median, printTable, target } from './figures.ts';

const TOKENS = 100_000;

function jsonGrammar(side: 'left' | 'right'): string {
  const list = (name: string, item: string): string =>
    `${name} -> ${item} | ${side === 'left' ? `${name} ',' ${item}` : `${item} ',' ${name}`}`;
  return [
    "value -> '{' '}' | '{' members '}' | '[' ']' | '[' values ']' | STRING | NUMBER | 'true' | 'false' | 'null'",
    list('members', 'member'),
    "member -> STRING ':' value",
    list('values', 'value'),
    'STRING -> /"[^"]*"/',
    'NUMBER -> /-?[0-9]+/',
  ].join('\n');
}

/** Each record is 16 tokens, with its comma. */
function jsonText(tokens: number): string {
  return JSON.stringify(Array.from({ length: tokens / 16 }, (_, id) => ({ id, tags: ['a', null, -1] })));
}

/** A language with 60 kinds of statement and 58 levels of precedence, in 300 rules. */
function largeGrammar(): string {
  const statements = Array.from({ length: 60 }, (_, at) => `stmt -> key${at} e0 then${at} block | key${at} e0 end`);
  const levels = Array.from(
    { length: 58 },
    (_, at) => `e${at} -> e${at} op${at} e${at + 1} | e${at} alt${at} e${at + 1} | e${at + 1}`,
  );
  return [
    'stmts -> stmts stmt | stmt',
    'block -> { stmts }',
    ...statements,
    ...levels,
    'e58 -> ( e0 ) | id | num',
  ].join('\n');
}

/** The median of five runs, in milliseconds of this process's CPU time. */
function timeOf(run: () => unknown): number {
  const times = Array.from({ length: 5 }, () => {
    const before = process.cpuUsage();
    run();
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1_000;
  });
  return median(times);
}

const read = (text: string): ReadGrammar => readGrammar(text) as ReadGrammar;

/** Prints the times, and returns the rows for the table of targets. */
export function benchGrammars(): string[][] {
  const parses = (['left', 'right'] as const).map((side) => {
    const [large, small] = [TOKENS, TOKENS / 10]
      .map(jsonText)
      .map((text) => timeOf(() => parseSentence(read(jsonGrammar(side)), text).forest.tree(1n)));
    return { side, small, large };
  });
  const counting = timeOf(() => parseSentence(read('E -> E + E | a'), `a${'+a'.repeat(99)}`).forest.count);
  const lalr = timeOf(() => new LrAutomaton(read(largeGrammar()), 'lalr').conflicts());
  printTable(
    'A JSON grammar, from the text to the tree (ms)',
    ['Recursion', '10,000 tokens', '100,000 tokens'],
    parses.map(({ side, small, large }) => [side, figure(small), figure(large)]),
  );
  return [
    ...parses.map(({ side, small, large }) =>
      target(`Ten times the tokens, with ${side} recursion`, large / small, 'at most', 20),
    ),
    target('Counting the trees of 100 operands', counting, 'at most', 1_000, ' ms'),
    target(`LALR(1) of ${read(largeGrammar()).rules.length} rules`, lalr, 'at most', 2_000, ' ms'),
  ];
}
