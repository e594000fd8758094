import type { Exercises } from '../../protocol/exercises.ts';
import type { Settings } from '../../protocol/settings.ts';
import { borrowingRule, multiwayAskings, multiwayTopics, sidesOf } from '../shared/exercises/multiway.ts';

export function bPlusTreeExercises({ order: written, underflow, sibling, separators }: Settings): Exercises {
  const order = Number(written);
  // At an odd order it is a leaf whose halves differ, and at an even one an inner node.
  const isOdd = order % 2 === 1;
  const size = `Below the root, a leaf holds ${order >> 1} to ${order - 1} keys, and an inner node ${Math.ceil(order / 2) - 1} to ${order - 1}`;
  const [first, second] = sidesOf(sibling);
  const mending =
    underflow === 'borrow'
      ? borrowingRule(sibling)
      : `tries only one sibling: its ${first}, or its ${second} if it has no ${first} one. If the two fit in one node they merge, and otherwise it borrows one key from that sibling`;
  return {
    askings: multiwayAskings(
      {
        relies: isOdd ? ['order', 'keep'] : ['order'],
        rule: [
          size,
          'A split makes a new node on the right, and a new leaf’s first key is copied up',
          ...(isOdd ? [] : ['A split inner node keeps the larger half']),
        ],
      },
      {
        relies: ['order', 'underflow', 'sibling'],
        rule: [
          size,
          `A short node ${mending}`,
          'After a leaf borrows, the key above the two leaves is the first of the right one. Inner nodes borrow and merge through their parent’s key',
          ...(separators === 'update'
            ? ['Last, the least key to its right takes the place of a deleted key in an inner node']
            : []),
        ],
      },
    ),
    topics: multiwayTopics(order),
  };
}
