import { InputError } from '../../../core/errors.ts';
import type { Exercises, Topic } from '../../../protocol/exercises.ts';
import { inserting, keyAskings, ORDER_ASKINGS, onKeys, PATH, SUCCESSOR, traversalAskings } from './common.ts';

/** Beyond it, a tree of two levels is too wide to draw by hand. */
const HIGHEST_ORDER = 8;

/** The settings that a change of the tree always states, and the rest of its rule, which books tell in many ways. */
interface Wording {
  readonly relies: readonly string[];
  readonly rule: readonly string[];
}

export function multiwayAskings(inserts: Wording, deletes: Wording): Exercises['askings'] {
  const keyed = keyAskings(inserts.relies, deletes.relies);
  return {
    ...keyed,
    ...ORDER_ASKINGS,
    ...traversalAskings('text'),
    insert: { ...keyed.insert, note: inserts.rule },
    replay: { ...keyed.replay, note: inserts.rule },
    delete: { ...keyed.delete, note: deletes.rule },
  };
}

/** The sibling that is turned to first, and the other. */
export function sidesOf(sibling: string): [first: string, second: string] {
  return sibling === 'right' ? ['right', 'left'] : ['left', 'right'];
}

/** How a short node is mended where borrowing comes first. */
export function borrowingRule(sibling: string): string {
  const [first, second] = sidesOf(sibling);
  return `borrows one key from its ${first} sibling, or else from its ${second}. If neither can spare one, it merges with its ${first} sibling, or with its ${second} if it has no ${first} one`;
}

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
