import type { Exercises } from '../../protocol/exercises.ts';
import type { Settings } from '../../protocol/settings.ts';
import { keyAskings } from '../shared/exercises/common.ts';

import { MULTIWAY_ASKINGS, multiwayTopics } from '../shared/exercises/multiway.ts';

export function bPlusTreeExercises({ order }: Settings): Exercises {
  // At an odd order it is a leaf whose halves differ, and at an even one an inner node.
  const isOdd = Number(order) % 2 === 1;
  const note = isOdd ? undefined : 'A split inner node keeps the larger half';
  const keyed = keyAskings(isOdd ? ['order', 'keep'] : ['order'], ['order', 'underflow', 'sibling']);
  return {
    askings: { ...keyed, ...MULTIWAY_ASKINGS, insert: { ...keyed.insert, note }, replay: { ...keyed.replay, note } },
    topics: multiwayTopics(Number(order)),
  };
}
