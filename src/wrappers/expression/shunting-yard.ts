import { itemsOfPairs, LinkedStack, type Pair } from '../../core/collections/stacks.ts';
import { polishWord } from '../../core/expression/polish.ts';
import { anchorOf, precedenceOf } from '../../core/expression/syntax.ts';
import type { Recorder } from '../../core/recorder.ts';
import { shortened } from '../../core/text.ts';
import type { Table } from '../../protocol/table.ts';
import { arrayTable } from '../shared/array-table.ts';
import type { ExpressionNode } from './node.ts';

// The parser is the shunting-yard algorithm, and its tree keeps all that it decided: an operator was pushed between its
// operands, and popped when its last operand ended. So a walk of the tree tells the run again, in the same order.

const CODE = [
  'for each token, from the left:',
  '  an operand: output it',
  '  "(": push it',
  '  ")": pop until "(", and drop that',
  '  an operator: pop what binds first; push it',
  'pop the rest; what is popped is output',
];
const LINE = { operand: 1, open: 2, close: 3, operator: 4, end: 5 };

interface Event {
  readonly kind: 'operand' | 'push' | 'pop' | 'open' | 'close';
  readonly node: ExpressionNode;
}

interface Cell {
  readonly text: string;
  readonly node: ExpressionNode;
}

/** The kinds whose own token follows their first operand. */
const AFTER_FIRST = new Set(['binary', 'implied', 'logical', 'comparison', 'pair', 'index', 'slice', 'assignment']);

function* eventsOf(root: ExpressionNode, source: string): Generator<Event> {
  const pending: (Event | { readonly kind: 'visit'; readonly node: ExpressionNode })[] = [
    { kind: 'visit', node: root },
  ];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.kind !== 'visit') {
      yield next;
      continue;
    }
    const { node } = next;
    const event = (kind: Event['kind']): Event => ({ kind, node });
    const visits = node.children.map((child) => ({ kind: 'visit', node: child }) as const);
    let parts: typeof pending;
    if (visits.length === 0 || node.kind === 'suffix') parts = [...visits, event('operand')];
    else if (AFTER_FIRST.has(node.kind)) parts = [visits[0], event('push'), ...visits.slice(1), event('pop')];
    else if (node.kind === 'unary') parts = [event('push'), ...visits, event('pop')];
    else parts = [event('push'), event('open'), ...visits, event('close'), event('pop')];
    const isBracketed =
      source[node.start] === '(' && node.start < Math.min(anchorOf(node), node.children[0]?.start ?? Infinity);
    if (isBracketed && node.kind !== 'tuple') parts = [event('open'), ...parts, event('close')];
    for (const part of parts.reverse()) pending.push(part);
  }
}

/** Why an operator is popped, and at which line, given the next thing that is read. */
function reasonFor(node: ExpressionNode, next: Event | undefined): [string, number] {
  if (node.kind !== 'unary' && !AFTER_FIRST.has(node.kind)) return ['its bracket has closed', LINE.close];
  if (!next) return ['the input has ended', LINE.end];
  if (next.kind === 'close') return ['")" comes next', LINE.close];
  if (next.kind !== 'push' || !AFTER_FIRST.has(next.node.kind)) return ['its operands have ended', LINE.close];
  const how = precedenceOf(node) > precedenceOf(next.node) ? 'more tightly than' : 'as tightly as';
  return [`it binds ${how} the ${next.node.label} that comes next`, LINE.operator];
}

/** Shows infix turning into postfix, beside the operator stack. */
export class ShuntingYard {
  /** It is absent outside a run. */
  readonly #shown: { pairs?: Pair<Cell> | null } = {};

  run(root: ExpressionNode, source: string, recorder: Recorder<ExpressionNode>): void {
    const stack = new LinkedStack<Cell>();
    const tell = (sentence: string, line: number, node: ExpressionNode, output?: string): void => {
      recorder.write(this.#shown, 'pairs', stack.pairs);
      recorder.step({ sentence, code: CODE, line, nodes: [node], output });
    };
    let popped: ExpressionNode[] = [];
    const popBefore = (next?: Event): void => {
      for (const node of popped) {
        const [reason, line] = reasonFor(node, next);
        const { text } = stack.pop();
        tell(`Pop ${text} to the output: ${reason}`, line, node, text);
      }
      popped = [];
    };
    for (const event of eventsOf(root, source)) {
      const { kind, node } = event;
      if (kind === 'pop') {
        popped.push(node);
        continue;
      }
      popBefore(event);
      const text = kind === 'open' ? '(' : shortened(polishWord(node));
      if (kind === 'operand') tell(`Output ${text}`, LINE.operand, node, text);
      else if (kind === 'close') {
        stack.pop();
        tell('")" meets its "(", which is dropped', LINE.close, node);
      } else {
        stack.push({ text, node });
        tell(`Push ${text}`, kind === 'open' ? LINE.open : LINE.operator, node);
      }
    }
    popBefore();
  }

  tables(): Table<ExpressionNode>[] {
    if (this.#shown.pairs === undefined) return [];
    const cells = itemsOfPairs(this.#shown.pairs);
    return [arrayTable('Operator stack', cells.length, (index) => cells[index])];
  }
}
