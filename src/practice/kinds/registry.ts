import type { Asking } from '../../protocol/exercises.ts';
import type { Kind } from './kind.ts';
import { ORDER } from './order.ts';
import { TASK } from './task.ts';
import { TEXT } from './text.ts';
import { TREE } from './tree.ts';

export const KINDS: Readonly<Record<Asking['kind'], Kind>> = {
  tree: TREE,
  order: ORDER,
  text: TEXT,
  open: TASK,
  choice: TASK,
  grow: TASK,
};
