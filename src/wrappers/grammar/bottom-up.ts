import { type Grammar, type GrammarSymbol, lookaheadsOf, ruleText } from '../../core/grammar/grammar.ts';
import {
  type LrAction,
  LrAutomaton,
  type LrConflict,
  type LrItem,
  type LrState,
  type Method,
} from '../../core/grammar/lr.ts';
import { entriesOf, type LrMove, movesFromBottom } from '../../core/grammar/moves.ts';
import { counted } from '../../core/text.ts';
import type { Cell, Table } from '../../protocol/table.ts';
import { tableOf } from '../shared/stage.ts';
import { finderFor, type GrammarNode } from './node.ts';
import { type Answer, inputLeft, MOST_SYMBOLS, type Parsing, verdictAlone } from './view.ts';

export const METHODS: Readonly<Record<Method, string>> = { lr0: 'LR(0)', slr: 'SLR(1)', lalr: 'LALR(1)', lr1: 'LR(1)' };

function actionText(action: LrAction): string {
  if (action.kind === 'accept') return 'accept';
  return action.kind === 'shift' ? `shift ${action.to.id}` : `reduce ${ruleText(action.rule)}`;
}

function conflictsText(conflicts: readonly LrConflict[]): string {
  const shifts = conflicts.filter(({ actions }) => actions[0].kind === 'shift').length;
  const kinds = [
    [shifts, 'shift/reduce'],
    [conflicts.length - shifts, 'reduce/reduce'],
  ] as const;
  const counts = kinds.flatMap(([count, kind]) => (count > 0 ? counted(count, `${kind} conflict`) : []));
  const [{ state, terminal }] = conflicts;
  return `${counts.join(' and ')}${conflicts.length > 1 ? ', the first' : ''} in state ${state.id} on ${terminal.label}`;
}

/** The tables of an automaton, with a state and a symbol picked out. */
function tablesOf(
  grammar: Grammar,
  automaton: LrAutomaton,
  title: string,
  current?: LrState,
  ahead?: GrammarSymbol,
): Table<GrammarNode>[] {
  const { startRule, states } = automaton;
  const symbols = [...lookaheadsOf(grammar), ...grammar.names.filter((name) => name !== startRule.head)];
  // The start rule has the number 0, whether it was added or written.
  const rules = [startRule, ...grammar.rules.filter((rule) => rule !== startRule)];
  const code = (action: LrAction): string =>
    action.kind === 'accept' ? 'acc' : action.kind === 'shift' ? `s${action.to.id}` : `r${rules.indexOf(action.rule)}`;
  const itemText = ({ rule, dot, lookaheads }: LrItem): string => {
    const labels = rule.body.map(({ label }) => label).toSpliced(dot, 0, '·');
    const after = automaton.hasLookaheads
      ? `, ${automaton
          .terminalsIn(lookaheads)
          .map(({ label }) => label)
          .join('/')}`
      : '';
    return `${rule.head.label} → ${labels.join(' ')}${after}`;
  };
  return [
    tableOf(
      { title: `${title} table`, columns: symbols.map(({ label }) => label), current: current?.id },
      states,
      (state) => {
        const row = automaton.actionsOf(state);
        const cellOf = (symbol: GrammarSymbol): Cell<GrammarNode> => {
          if (!symbol.isTerminal) return { text: String(state.next.get(symbol)?.id ?? '') };
          const actions = row.get(symbol) ?? [];
          return {
            text: actions.map(code).join('/'),
            note:
              actions.length > 0
                ? `In state ${state.id} on ${symbol.label}: ${actions.map(actionText).join(', or ')}`
                : undefined,
            mark: actions.length > 1 ? 'faulty' : state === current && symbol === ahead ? 'lit' : undefined,
          };
        };
        return { name: String(state.id), cells: symbols.map(cellOf) };
      },
    ),
    tableOf({ title: 'States', columns: ['Kernel', 'Closure', 'Goes to'], current: current?.id }, states, (state) => {
      const items = automaton.itemsOf(state).map(itemText);
      const moves = Array.from(state.next, ([{ label }, { id }]) => `${id} on ${label}`);
      const parts = [items.slice(0, state.kernel.length), items.slice(state.kernel.length), moves];
      return { name: String(state.id), cells: parts.map((lines) => ({ text: lines.join('\n') })) };
    }),
    tableOf({ title: 'Rules', columns: ['Rule'] }, rules, (rule, at) => ({
      name: String(at),
      cells: [{ text: ruleText(rule) }],
    })),
  ];
}

/** The states and the symbols of the stack, each from the bottom up. */
export function stackTexts({ stack }: LrMove): [states: string, symbols: string] {
  const entries = entriesOf(stack, MOST_SYMBOLS).reverse();
  const cut = entries[0].below ? '… ' : '';
  return [
    cut + entries.map(({ state }) => state?.id).join(' '),
    cut + entries.flatMap(({ node }) => node?.symbol.label ?? []).join(' '),
  ];
}

/** `lr0`, `slr`, `lalr` and `lr1`: the verdict, the states and the table, and the parse of the tree that is shown. */
export function bottomUp({ grammar, parse, tree, isTyped, view }: Parsing, method: Method): Answer {
  const title = METHODS[method];
  const automaton = new LrAutomaton(grammar, method);
  const conflicts = automaton.conflicts();
  const size = `${automaton.states.length} states`;
  const verdict = `${title}: ${conflicts.length > 0 ? `no, ${size}, ${conflictsText(conflicts)}` : `yes, ${size}`}`;
  if (!parse || !tree || !isTyped)
    return verdictAlone(verdict, { ...view, tables: tablesOf(grammar, automaton, title) });

  const { words } = parse;
  const moves = movesFromBottom(
    tree.parsed,
    words.map(({ symbol }) => symbol),
    automaton,
    grammar,
  );
  const countOf = (kind: LrAction['kind']): number => moves.filter(({ action }) => action.kind === kind).length;
  const drawn = finderFor(tree);
  const leaves = tree.nodes.filter(({ parsed }) => parsed?.symbol.isTerminal);
  return {
    result: `${verdict}; the parse takes ${counted(countOf('shift'), 'shift')} and ${counted(countOf('reduce'), 'reduction')}`,
    script: {
      length: moves.length + 1,
      at(index) {
        const move: LrMove | undefined = moves[index - 1];
        const after: LrMove | undefined = moves[index];
        const ahead = words[move?.read ?? 0]?.symbol ?? grammar.end;
        const steps = tableOf<GrammarNode, LrMove>(
          { title: 'Parse', columns: ['Stack', 'Symbols', 'Input', 'Action'], current: move && index - 1 },
          moves,
          (each) => ({
            cells: [
              ...[...stackTexts(each), inputLeft(grammar, words, each.read)].map((text) => ({ text })),
              { text: actionText(each.action), mark: each.rivals.length > 0 ? 'faulty' : undefined },
            ],
          }),
        );
        // The words that are yet to be read stand beside the stack's trees, so that the sentence keeps its row.
        const stacked =
          after &&
          entriesOf(after.stack)
            .flatMap(({ node }) => node ?? [])
            .reverse();
        const roots = stacked ? [...drawn(stacked), ...leaves.slice(after.read)] : [tree.root];
        return {
          step: {
            sentence: move ? moveSentence(move, ahead, after) : `${verdict}. The parse begins in state 0`,
            nodes: move && (move.node ? drawn([move.node, ...move.node.children]) : roots),
            faulty: move && move.rivals.length > 0,
          },
          view: { roots, tables: [steps, ...tablesOf(grammar, automaton, title, move?.stack.state, ahead)] },
        };
      },
    },
  };
}

function moveSentence({ stack, action, rivals }: LrMove, ahead: GrammarSymbol, after: LrMove | undefined): string {
  const done = action.kind === 'shift' ? 'shift it' : actionText(action);
  const taken = after ? `${done}, and go to state ${after.stack.state?.id}` : done;
  const where = `In state ${stack.state?.id}, ${ahead.label} comes next`;
  if (rivals.length === 0) return `${where}: ${taken}`;
  return `${where}, and the table also allows ${rivals.map(actionText).join(' or ')}. For this tree, ${taken}`;
}
