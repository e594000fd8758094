import type { Exercises, Topic } from '../../protocol/exercises.ts';
import { inserting, LEVELS, making, onKeys, PATH } from '../shared/exercises/common.ts';

import { SEARCH_TREE_ASKINGS } from '../shared/exercises/search-tree.ts';

/** Splaying each key in leaves a stringy tree, so these start from a plain search tree's shape. */
function fromSearchTree(topic: Topic): Topic {
  return { ...topic, draft: (...given) => ({ ...topic.draft(...given), building: { type: 'bst' } }) };
}

export function splayExercises(): Exercises {
  const note = 'Splay bottom-up';
  return {
    askings: {
      ...SEARCH_TREE_ASKINGS,
      insert: { ...SEARCH_TREE_ASKINGS.insert, note },
      delete: { ...SEARCH_TREE_ASKINGS.delete, note },
      search: { ...making('search for'), note },
      min: { ...making('find the minimum'), note },
      max: { ...making('find the maximum'), note },
    },
    topics: [
      onKeys('search', 'Zig', 'zig'),
      onKeys('search', 'Zig-zig', 'zig-zig'),
      PATH,
      onKeys('search', 'Zig-zag', 'zig-zag'),
      inserting('Insert'),
      LEVELS,
      onKeys('delete', 'Delete and join', 'join'),
    ].map(fromSearchTree),
  };
}
