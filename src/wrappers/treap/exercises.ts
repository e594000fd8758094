import type { Exercises, Topic } from '../../protocol/exercises.ts';
import { inserting, LEVELS, making, onKeys, PATH, someKeys } from '../shared/exercises/common.ts';

import { SEARCH_TREE_ASKINGS } from '../shared/exercises/search-tree.ts';

/** Gives every key that is put in a priority of its own. */
function withPriorities(topic: Topic): Topic {
  return {
    ...topic,
    draft(random, size, level) {
      const { input, operations } = topic.draft(random, size, level);
      const priorities = someKeys(random, 99);
      const ranked = (keys: string): string => keys.replace(/\d+/g, (key) => `${key}=${priorities.pop()}`);
      return {
        input: ranked(input),
        operations: operations.map((text) => (text.startsWith('insert') ? ranked(text) : text)),
      };
    },
  };
}

export function treapExercises(): Exercises {
  const note = 'A node is key=priority, and the smallest priority is on top';
  return {
    askings: { ...SEARCH_TREE_ASKINGS, insert: { ...making('insert'), note }, delete: { ...making('delete'), note } },
    topics: [
      inserting('Insert and rotate up', 'rotate up'),
      PATH,
      onKeys('delete', 'Rotate down and delete', 'rotate down'),
      LEVELS,
    ].map(withPriorities),
  };
}
