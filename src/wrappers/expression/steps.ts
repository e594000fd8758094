import { itemsOfPairs, LinkedStack, type Pair } from '../../core/collections/stacks.ts';
import { evaluateTree, Fault, firstOperandIndex, type Watcher } from '../../core/expression/evaluator.ts';
import { formatBrief, formatWithin } from '../../core/expression/format.ts';
import { isLiteral } from '../../core/expression/syntax.ts';
import type { Recorder } from '../../core/recorder.ts';
import { counted, shortened } from '../../core/text.ts';
import type { Outcome } from '../../protocol/reading.ts';
import type { Table } from '../../protocol/table.ts';
import { arrayTable } from '../shared/array-table.ts';
import { wordList } from '../shared/keyed/wording.ts';
import type { ExpressionNode } from './node.ts';
import type { TableScope } from './variables.ts';

const CODE = [
  'for each node, children first:',
  '  if it is a literal: push it',
  '  if it is a name: push its value',
  '  otherwise: pop its operands, apply it, push the result',
  'the value is on top of the stack',
];
const LINE = { start: 0, literal: 1, name: 2, apply: 3, end: 4 };
const OPERANDS_NAMED = 4;
const RESULT_ROOM = 200;

interface Cell {
  readonly text: string;
  readonly node: ExpressionNode;
}

function lineOf(node: ExpressionNode): number {
  if (isLiteral(node)) return LINE.literal;
  return node.kind === 'name' ? LINE.name : LINE.apply;
}

function sentenceFor(node: ExpressionNode, result: string, operands: readonly Cell[]): string {
  const label = shortened(node.label);
  if (isLiteral(node)) return `Push ${result}`;
  if (node.kind === 'name') return `${label} is ${result}, push it`;
  if (node.kind === 'assignment') return `${shortened(node.children[0].label)} would be set to ${result}`;
  if (operands.length === 0) return `${label} gives ${result}, push it`;
  const popped =
    operands.length > OPERANDS_NAMED
      ? counted(operands.length, 'value')
      : operands.map((cell) => cell.text).join(operands.length === 2 ? ' and ' : ', ');
  const isCutShort = operands.length < node.children.length - firstOperandIndex(node);
  const action = isCutShort ? `"${label}" is decided, so skip the rest` : `apply ${label}`;
  return `Pop ${popped}, ${action}, push ${result}`;
}

/** Shows the evaluator at work: each node gives way to its value, beside the operand stack. */
export class Stepper {
  /** Linked pairs never change, so each step keeps its whole stack with one write. Absent outside an evaluation. */
  readonly #shown: { pairs?: Pair<Cell> | null } = {};

  /** Evaluates, and answers with the operators as they were applied. */
  order(statements: readonly ExpressionNode[], scope: TableScope, recorder: Recorder<ExpressionNode>): Outcome {
    const applied: string[] = [];
    const { notices } = this.run(statements, scope, {
      write: recorder.write.bind(recorder),
      step(step) {
        const output = step.line === LINE.apply && !step.faulty ? step.nodes?.[0].label : undefined;
        if (output !== undefined) applied.push(output);
        recorder.step({ ...step, output });
      },
    });
    return notices ? { notices } : { result: `Order of evaluation: ${wordList(applied) || 'no operator'}` };
  }

  run(statements: readonly ExpressionNode[], scope: TableScope, recorder: Recorder<ExpressionNode>): Outcome {
    const results: string[] = [];
    for (const statement of statements) {
      recorder.write(this.#shown, 'pairs', null);
      recorder.step({ sentence: 'Start with an empty stack', code: CODE, line: LINE.start, nodes: [statement] });
      try {
        const value = evaluateTree(statement, scope, this.#watcher(recorder));
        if (statement.kind === 'assignment') scope.set(statement.children[0].label, value);
        const result = formatWithin(value, RESULT_ROOM);
        results.push(result);
        recorder.step({ sentence: `The value is ${result}`, code: CODE, line: LINE.end, nodes: [statement] });
      } catch (thrown) {
        if (!(thrown instanceof Fault)) throw thrown;
        const { message, node } = thrown;
        recorder.step({ sentence: message, code: CODE, line: lineOf(node), nodes: [node], faulty: true });
        return { notices: [message] };
      }
    }
    if (results.length === 0) return { notices: ['There is no expression to evaluate'] };
    return { result: shortened(results.join('; '), 10 * RESULT_ROOM) };
  }

  tables(): Table<ExpressionNode>[] {
    if (this.#shown.pairs === undefined) return [];
    const cells = itemsOfPairs(this.#shown.pairs);
    return [arrayTable('Operand stack', cells.length, (index) => cells[index])];
  }

  #watcher(recorder: Recorder<ExpressionNode>): Watcher {
    const stack = new LinkedStack<Cell>();
    return (node: ExpressionNode, value, operands) => {
      const popped = operands.map(() => stack.pop()).reverse();
      const text = formatBrief(value);
      stack.push({ text, node });
      recorder.write(node, 'reduced', text);
      recorder.write(this.#shown, 'pairs', stack.pairs);
      recorder.step({ sentence: sentenceFor(node, text, popped), code: CODE, line: lineOf(node), nodes: [node] });
    };
  }
}
