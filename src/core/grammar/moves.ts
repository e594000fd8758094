import type { ParseNode } from './forest.ts';
import type { Grammar, GrammarSymbol } from './grammar.ts';
import type { LrAction, LrAutomaton, LrState } from './lr.ts';

// A parser's moves on a sentence whose tree is known. Where its table has one action, that is the tree's next one; where
// it has a conflict, the tree says which to take. So a parse can be followed with any table, and for any of the trees.

/** A stack is a linked list, so that each move keeps its own without a copy. */
export interface Stack {
  /** It is absent at the bottom. */
  readonly node?: ParseNode;
  readonly state?: LrState;
  readonly below?: Stack;
}

export interface Move {
  /** The stack before the move, and how many words had been read. */
  readonly stack: Stack;
  readonly read: number;
  /** The word that is matched or shifted, or the phrase that is expanded or reduced. To accept has none. */
  readonly node?: ParseNode;
}

export interface LrMove extends Move {
  readonly action: LrAction;
  /** The other actions in the same cell of the table. */
  readonly rivals: readonly LrAction[];
}

export function movesFromTop(root: ParseNode): Move[] {
  const moves: Move[] = [];
  for (let stack: Stack = { node: root, below: {} }; ; ) {
    const { node, below } = stack;
    moves.push({ stack, read: node?.from ?? root.to, node });
    if (!node || !below) return moves;
    stack = node.children.reduceRight((rest: Stack, child) => ({ node: child, below: rest }), below);
  }
}

export function movesFromBottom(
  root: ParseNode,
  sentence: readonly GrammarSymbol[],
  automaton: LrAutomaton,
  { end }: Grammar,
): LrMove[] {
  const moves: LrMove[] = [];
  const rows = new Map<LrState, Map<GrammarSymbol, LrAction[]>>();
  let stack: Stack = { state: automaton.states[0] };
  let read = 0;
  const take = (node: ParseNode | undefined, isWanted: (action: LrAction) => boolean): void => {
    const state = stack.state as LrState;
    if (!rows.has(state)) rows.set(state, automaton.actionsOf(state));
    const cell = rows.get(state)?.get(sentence[read] ?? end) ?? [];
    const action = cell.find(isWanted);
    if (!action) throw new RangeError(`State ${state.id} lacks an action that the tree needs`);
    moves.push({ stack, read, node, action, rivals: cell.filter((other) => other !== action) });
  };
  const pending = [root.rule === automaton.startRule ? root.children[0] : root];
  const backwards: ParseNode[] = [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    backwards.push(node);
    pending.push(...node.children);
  }
  for (const node of backwards.reverse()) {
    take(node, (action) =>
      action.kind === 'reduce' ? action.rule === node.rule : action.kind === 'shift' && !node.rule,
    );
    for (const _ of node.children) stack = stack.below as Stack;
    stack = { node, state: stack.state?.next.get(node.symbol), below: stack };
    read = node.to;
  }
  take(undefined, ({ kind }) => kind === 'accept');
  return moves;
}

/** The entries of a stack from the top down, the bottom included, and at most `most` of them. */
export function entriesOf(top: Stack, most: number = Infinity): Stack[] {
  const entries: Stack[] = [];
  for (let entry: Stack | undefined = top; entry && entries.length < most; entry = entry.below) entries.push(entry);
  return entries;
}
