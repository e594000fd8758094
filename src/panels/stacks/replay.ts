import { PackedStack } from '../../core/collections/packed-stack.ts';
import { itemsOf } from '../../core/collections/sequences.ts';
import { ArrayStack, CopyingStack, LinkedStack, type Stack } from '../../core/collections/stacks.ts';
import { InputError } from '../../core/errors.ts';
import { formatBrief } from '../../core/expression/format.ts';
import type { Value } from '../../core/expression/values.ts';
import { LIMITS } from '../../core/limits.ts';
import { shortened } from '../../core/text.ts';
import { chosen } from '../shared/fields/stored.ts';
import type { Notes } from '../shared/reading/notes.ts';
import { readCount, readItem, readSequence } from '../shared/reading/read.ts';
import { readAsOf } from '../shared/reading/read-as.ts';
import { Tracer } from '../shared/results/tracer.ts';
import { type Move, movesOf, STACK_KINDS, STACK_NAMES, type StackKind, type StacksFields } from './fields.ts';

const UNBOUNDED = { array: ArrayStack, copying: CopyingStack, linked: LinkedStack } as const;

/** A packed stack checks for itself that it is given only strings. */
export function makeStack(kind: StackKind, items: Iterable<Value>, capacity: number): Stack<Value> {
  return kind === 'packed' ? new PackedStack(items as Iterable<string>, capacity) : new UNBOUNDED[kind](items);
}

/** Holds the two stacks and the moves that were made on them. */
class Replay {
  readonly stacks = new Map<string, Stack<Value>>();
  readonly tracer = new Tracer();
  readonly moves: Move[] = [];
  /** This sentence says what the last move did. */
  latest: string | undefined;

  /** Throws if the stack refuses the move, and then nothing has changed. */
  make(move: Move): void {
    const name = move.stack;
    const stack = this.tracer.standIn(this.stacks.get(name) as Stack<Value>, name);
    try {
      if (move.action === 'push') {
        const { value } = readItem(move.item, readAsOf({ text: move.item, readAs: move.readAs }));
        stack.push(value);
        this.latest = `Pushed ${formatBrief(value)} on ${name}.`;
      } else {
        this.latest = `Popped ${formatBrief(stack.pop())} from ${name}.`;
      }
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      const attempt = move.action === 'push' ? `push ${shortened(move.item)} on` : 'pop';
      throw new InputError(`Cannot ${attempt} ${name}. ${thrown.message}`);
    }
    this.moves.push(move);
  }
}

/** Starts the stacks and makes the saved moves again. The result is `undefined` if a field is at fault. */
export function replay(fields: StacksFields, notes: Notes): Replay | undefined {
  const kind = chosen(STACK_KINDS, fields.implementation);
  const capacity =
    kind === 'packed' ? notes.attempt('capacity', () => readCount(fields.capacity, 0, LIMITS.inputBytes)) : 0;
  if (capacity === undefined) return undefined;

  const replayed = new Replay();
  for (const name of STACK_NAMES) {
    const items = notes.read(name, { text: fields[name], readAs: fields[`${name}ReadAs`] }, readSequence);
    const stack =
      items === undefined ? undefined : notes.attempt(name, () => makeStack(kind, itemsOf(items), capacity));
    if (!stack) continue;
    replayed.stacks.set(name, stack);
    replayed.tracer.standIn(stack, name);
  }
  if (replayed.stacks.size < STACK_NAMES.length) return undefined;
  return notes.attempt('moves', () => {
    for (const move of movesOf(fields.moves)) replayed.make(move);
    return replayed;
  });
}
