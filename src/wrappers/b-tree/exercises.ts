import type { Exercises } from '../../protocol/exercises.ts';
import type { Settings } from '../../protocol/settings.ts';
import { keyAskings, onKeys } from '../shared/exercises/common.ts';

import { MULTIWAY_ASKINGS, multiwayTopics } from '../shared/exercises/multiway.ts';

export function bTreeExercises({ order, split }: Settings): Exercises {
  const hasTwoMiddles = Number(order) % 2 === 0 && split === 'after';
  const ofInsert = ['order', 'split', ...(hasTwoMiddles ? ['middle'] : [])];
  return {
    askings: { ...keyAskings(ofInsert, ['order', 'split', 'sibling', 'delete']), ...MULTIWAY_ASKINGS },
    topics: multiwayTopics(Number(order), onKeys('delete', 'Delete a key of an inner node', 'inner key')),
  };
}
