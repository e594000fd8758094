import { InputError } from '../../../core/errors.ts';
import type { Exercises, Topic } from '../../../protocol/exercises.ts';
import { inserting, ORDER_ASKINGS, onKeys, PATH, SUCCESSOR, traversalAskings } from './common.ts';

/** Beyond it, a tree of two levels is too wide to draw by hand. */
const HIGHEST_ORDER = 8;
export const MULTIWAY_ASKINGS: Exercises['askings'] = { ...ORDER_ASKINGS, ...traversalAskings('text') };

export function multiwayTopics(order: number, ...more: Topic[]): Topic[] {
  return [
    inserting('Split a leaf', 'leaf split'),
    onKeys('delete', 'Borrow from a sibling', 'borrow'),
    PATH,
    inserting('Split the root', 'root split'),
    onKeys('delete', 'Merge with a sibling', 'merge'),
    SUCCESSOR,
    ...more,
    // That takes three levels, which no higher order fills with few keys.
    ...(order === 3 ? [inserting('Split an inner node', 'inner split')] : []),
  ].map((topic) => ({
    ...topic,
    draft(random, size, level) {
      if (order > HIGHEST_ORDER)
        throw new InputError(`Questions are made for orders up to ${HIGHEST_ORDER}, not ${order}`);
      return topic.draft(random, size + order - 3, level);
    },
  }));
}
