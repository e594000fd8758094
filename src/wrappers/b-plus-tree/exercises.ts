import type { Exercises } from '../../protocol/exercises.ts';
import type { Settings } from '../../protocol/settings.ts';
import { keyAskings } from '../shared/exercises/common.ts';

import { MULTIWAY_ASKINGS, multiwayTopics } from '../shared/exercises/multiway.ts';

export function bPlusTreeExercises({ order }: Settings): Exercises {
  const { insert, delete: remove, ...others } = keyAskings(['order'], ['order', 'sibling']);
  return {
    askings: {
      ...others,
      ...MULTIWAY_ASKINGS,
      insert: { ...insert, note: 'A split node keeps the larger half' },
      delete: { ...remove, note: 'Merge if that fits, else borrow' },
    },
    topics: multiwayTopics(Number(order)),
  };
}
