import type { Exercises } from '../../protocol/exercises.ts';
import { inserting, LEVELS, onKeys, PATH, PREORDER, SUCCESSOR } from '../shared/exercises/common.ts';

import { SEARCH_TREE_ASKINGS, TWO_CHILDREN } from '../shared/exercises/search-tree.ts';

export function avlExercises(): Exercises {
  return {
    askings: SEARCH_TREE_ASKINGS,
    topics: [
      inserting('Single rotation to the right', 'left-left'),
      inserting('Single rotation to the left', 'right-right'),
      onKeys('delete', 'Delete with a single rotation', 'left-left', 'right-right'),
      PATH,
      onKeys('delete', 'Delete with a double rotation', 'left-right', 'right-left'),
      PREORDER,
      TWO_CHILDREN,
      inserting('Left-right double rotation', 'left-right'),
      inserting('Right-left double rotation', 'right-left'),
      LEVELS,
      SUCCESSOR,
    ],
  };
}
