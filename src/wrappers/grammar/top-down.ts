import type { ParseNode } from '../../core/grammar/forest.ts';
import { type GrammarSymbol, lookaheadsOf, ruleText, spelled } from '../../core/grammar/grammar.ts';
import { type LlTable, llTable, type Prediction } from '../../core/grammar/ll.ts';
import { entriesOf, type Move, movesFromTop } from '../../core/grammar/moves.ts';
import { counted, shortened } from '../../core/text.ts';
import type { Table } from '../../protocol/table.ts';
import { tableOf } from '../shared/stage.ts';
import { finderFor, type GrammarNode } from './node.ts';
import { type Answer, inputLeft, MOST_SYMBOLS, type Parsing, verdictAlone } from './view.ts';

const NAMED_CONFLICTS = 3;

function reasonOf({ rule, isByFollow }: Prediction, terminal: GrammarSymbol): string {
  const why = isByFollow
    ? `the body can be empty, and ${terminal.label} is in FOLLOW(${rule.head.label})`
    : `${terminal.label} is in FIRST(${spelled(rule.body)})`;
  return `${ruleText(rule)}: ${why}`;
}

function verdictOf(table: LlTable): string {
  const conflicts = [...table].flatMap(([name, row]) =>
    [...row].flatMap(([terminal, cell]) => (cell.length > 1 ? { name, terminal, cell } : [])),
  );
  if (conflicts.length === 0) return 'yes';
  const named = conflicts
    .slice(0, NAMED_CONFLICTS)
    .map(
      ({ name, terminal, cell }) =>
        `${name.label} on ${terminal.label} (${shortened(cell.map(({ rule }) => ruleText(rule)).join(' or '), 80)})`,
    );
  return `no, ${counted(conflicts.length, 'conflict')}: ${named.join('; ')}${conflicts.length > named.length ? '; …' : ''}`;
}

export function actionFromTop({ node }: Move): string {
  if (!node) return 'accept';
  return node.rule ? ruleText(node.rule) : `match ${node.symbol.label}`;
}

/** `ll1`: the verdict, the table, and the parse of the tree that is shown. */
export function topDown({ grammar, parse, tree, isTyped, view }: Parsing): Answer {
  const table = llTable(grammar);
  const terminals = lookaheadsOf(grammar);
  const tableWith = (name?: GrammarSymbol, ahead?: GrammarSymbol): Table<GrammarNode> => {
    const columns = terminals.map(({ label }) => label);
    return tableOf(
      { title: 'LL(1) table', columns, current: name && grammar.names.indexOf(name) },
      grammar.names,
      (head) => ({
        name: head.label,
        cells: terminals.map((terminal) => {
          const cell = table.get(head)?.get(terminal) ?? [];
          return {
            text: cell.map(({ rule }) => ruleText(rule)).join('\n'),
            note: cell.map((prediction) => reasonOf(prediction, terminal)).join('\n') || undefined,
            mark: cell.length > 1 ? 'faulty' : head === name && terminal === ahead ? 'lit' : undefined,
          };
        }),
      }),
    );
  };
  const result = `LL(1): ${verdictOf(table)}`;
  if (!parse || !tree || !isTyped) return verdictAlone(result, { ...view, tables: [tableWith()] });

  const { words } = parse;
  const moves = movesFromTop(tree.parsed);
  const drawn = finderFor(tree);
  const pushedAt = new Map<ParseNode | undefined, number>();
  for (const [at, { node }] of moves.entries()) for (const child of node?.children ?? []) pushedAt.set(child, at);
  const poppedAt = new Map(moves.map(({ node }, at) => [node, at]));
  const stackText = ({ stack }: Move): string => {
    const entries = entriesOf(stack, MOST_SYMBOLS);
    const labels = entries.flatMap(({ node }) => (!node || node.symbol === grammar.end ? [] : node.symbol.label));
    return [...labels, ...(entries.at(-1)?.below ? ['…'] : []), grammar.end.label].join(' ');
  };
  return {
    result,
    script: {
      length: moves.length + 1,
      at(index) {
        const made = index - 1;
        const move: Move | undefined = moves[made];
        const { node, read = 0 } = move ?? {};
        const ahead = words[read]?.symbol ?? grammar.end;
        const name = node?.rule?.head;
        const isConflict = name !== undefined && (table.get(name)?.get(ahead)?.length ?? 0) > 1;
        let sentence = `${result}. The stack holds the start symbol ${grammar.start.label}`;
        if (move && !node) sentence = 'The stack and the input are both at their end: accept';
        else if (node && !name) sentence = `${ahead.label} is on top and comes next: match it`;
        else if (move && name)
          sentence = `${name.label} is on top and ${ahead.label} comes next: ${isConflict ? 'the table has a conflict, and this tree takes' : 'expand'} ${actionFromTop(move)}`;
        const steps = tableOf<GrammarNode, Move>(
          { title: 'Parse', columns: ['Stack', 'Input', 'Action'], current: move && made },
          moves,
          (each) => ({
            cells: [stackText(each), inputLeft(grammar, words, each.read), actionFromTop(each)].map((text) => ({
              text,
            })),
          }),
        );
        const isShown = ({ parsed, parent }: GrammarNode): boolean =>
          ((parsed ? pushedAt.get(parsed) : poppedAt.get(parent?.parsed)) ?? -1) <= made;
        return {
          step: {
            sentence,
            nodes: node ? drawn([node, ...node.children]).filter(isShown) : [tree.root],
            faulty: isConflict,
          },
          view: { roots: [tree.root], isShown, tables: [steps, tableWith(name, ahead)] },
        };
      },
    },
  };
}
