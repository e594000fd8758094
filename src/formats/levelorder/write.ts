import { InputError } from '../../core/errors.ts';
import { shortened } from '../../core/text.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import { slotsOf } from '../../core/trees/walk.ts';
import { captionOf } from '../shared/caption.ts';

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i;

/** LeetCode's array, which is also valid JSON. A child that has no side goes to the left. */
export function writeLevelOrder(roots: readonly PlainNode[]): string {
  if (roots.length > 1) throw misfit(`one tree, and this is a forest of ${roots.length}`);
  const queue: (PlainNode | null)[] = [...roots];
  for (const node of queue) {
    if (!node) continue;
    const slots = slotsOf(node);
    if (slots.length > 2) throw misfit(`a binary tree, and "${shortened(node.label)}" has ${slots.length} children`);
    queue.push(slots[0] ?? null, slots[1] ?? null);
  }
  while (queue.at(-1) === null) queue.pop();
  return `[${queue.map(itemOf).join(',')}]\n`;
}

function itemOf(node: PlainNode | null): string {
  if (!node) return 'null';
  const caption = captionOf(node);
  const number = caption.replace(/^−/, '-');
  return JSON_NUMBER.test(number) ? number : JSON.stringify(caption);
}

function misfit(what: string): InputError {
  return new InputError(`A level-order array holds ${what}. Use json or newick`);
}
