import { PackedStack } from '../../core/collections/packed-stack.ts';
import { LinkedStack, Stack } from '../../core/collections/stacks.ts';
import { formatBrief } from '../../core/expression/format.ts';
import { LABELS } from '../../core/expression/syntax.ts';
import { expected, type Value } from '../../core/expression/values.ts';
import { checkNodeCount } from '../../core/limits.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import { type Answer, Notes, required } from '../shared/reading/notes.ts';
import { printed, readExpression, readItem } from '../shared/reading/read.ts';
import { type Drawing, expressionDrawing, plainDrawing } from '../shared/results/drawing.ts';
import { type Cell, excerptOf } from '../shared/results/excerpt.ts';
import type { TraceView } from '../shared/results/tracer.ts';
import { movesOf, type StacksFields } from './fields.ts';
import { replay } from './replay.ts';

export { raceStacks } from './race.ts';

export interface BufferView {
  readonly used: number;
  readonly capacity: number;
  /** Only the first few of the bytes in use are shown. */
  readonly bytes: readonly number[];
}

export interface StackView {
  /** The name is `x`, `y`, or the expression that made the stack. */
  readonly name: string;
  readonly length: number;
  /** The top of the stack comes first. */
  readonly cells: readonly Cell[];
  readonly isLinked: boolean;
  readonly buffer: BufferView | undefined;
}

export interface StacksResult {
  /** These are `x`, `y`, and the value of the expression if that is a stack. */
  readonly stacks: readonly StackView[];
  readonly printed: string | undefined;
  readonly trace: TraceView;
  /** These are the saved moves, and the new ones that were accepted. */
  readonly moves: string;
  readonly latest: string | undefined;
  /** This says why a new move was refused. */
  readonly refusal: string | undefined;
}

const BOTTOM_CELLS = 1;
const TOP_CELLS = 6;
const MOST_BYTES = 23;

function viewOf(name: string, stack: Stack<Value>): StackView {
  const { length } = stack;
  const buffer =
    stack instanceof PackedStack
      ? { used: stack.bytesUsed, capacity: stack.capacity, bytes: [...stack.bytes().subarray(0, MOST_BYTES)] }
      : undefined;
  const cells = excerptOf(length, (position) => stack.at(position), BOTTOM_CELLS, TOP_CELLS).reverse();
  return { name, length, cells, isLinked: stack instanceof LinkedStack, buffer };
}

/** `newMoves` are tried after the saved ones. */
export function answerStacks(fields: StacksFields & { newMoves: string }): Answer<StacksResult> {
  const notes = new Notes();
  if (fields.item.trim()) notes.read('item', { text: fields.item, readAs: fields.itemReadAs }, readItem);
  const replayed = replay(fields, notes);
  if (!replayed) return { notes };
  const tried = new Notes();
  for (const move of movesOf(fields.newMoves)) tried.attempt('move', () => replayed.make(move));

  const { stacks, tracer, moves, latest } = replayed;
  const expression = fields.expression.trim();
  const value = readExpression(fields, stacks, notes, tracer.evaluate)?.value;
  const views = [...stacks].map(([name, stack]) => viewOf(name, stack));
  return {
    notes,
    result: {
      stacks: value instanceof Stack ? [...views, viewOf(expression, value)] : views,
      printed: value === undefined ? undefined : notes.attempt('expression', () => printed(value)),
      trace: tracer.view(),
      moves: JSON.stringify(moves),
      latest,
      refusal: tried.faults.move?.message,
    },
  };
}

export function stacksTree(fields: StacksFields): Drawing {
  return expressionDrawing(fields, required((notes) => replay(fields, notes)).stacks);
}

/** Draws the pairs of the linked stack that the expression gives. Each has its item on the left and the rest on the right. */
export function pairsTree(fields: StacksFields): Drawing {
  const { stacks } = required((notes) => replay(fields, notes));
  const stack = required((notes) => readExpression(fields, stacks, notes)).value;
  if (!(stack instanceof LinkedStack)) throw expected('a linked stack', stack);
  checkNodeCount(2 * stack.length + 1);
  const leaf = (value: Value): PlainNode => ({ label: formatBrief(value), children: [] });
  const root = leaf(null);
  let node = root;
  for (let pair = stack.pairs; pair; pair = pair[1]) {
    const rest = leaf(null);
    node.label = LABELS.tuple;
    node.children = [leaf(pair[0]), rest];
    node = rest;
  }
  return plainDrawing(root);
}
