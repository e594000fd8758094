import * as v from 'valibot';
import { storedList } from '../shared/fields/stored.ts';

export const STACK_KINDS = {
  array: 'Array',
  copying: 'Copy on push',
  linked: 'Linked pairs',
  packed: 'Packed bytes',
} as const;

export type StackKind = keyof typeof STACK_KINDS;

export const STACK_NAMES = ['x', 'y'] as const;
export type StackName = (typeof STACK_NAMES)[number];

export const STACKS_DEFAULTS = {
  implementation: 'array',
  capacity: '2048',
  x: 'spam',
  xReadAs: 'auto',
  y: 'ham eggs',
  yReadAs: 'auto',
  /** The pushes and pops that were made since the stacks started are kept as JSON. */
  moves: '[]',
  item: 'toast',
  itemReadAs: 'auto',
  expression: 'x + y',
  expressionReadAs: 'auto',
};

export type StacksFields = typeof STACKS_DEFAULTS;

export const RACE_DEFAULTS = { rounds: '200', pushes: '200', pops: '200', reads: '0 50 200' };

const MoveSchema = v.variant('action', [
  v.object({
    action: v.literal('push'),
    stack: v.picklist(STACK_NAMES),
    item: v.string(),
    readAs: v.optional(v.string()),
  }),
  v.object({ action: v.literal('pop'), stack: v.picklist(STACK_NAMES) }),
]);

export type Move = v.InferOutput<typeof MoveSchema>;

export function movesOf(stored: string): Move[] {
  return storedList(MoveSchema, stored) ?? [];
}
