import type { Exercises } from '../../protocol/exercises.ts';
import {
  asking,
  inserting,
  LEVELS,
  making,
  onKeys,
  PATH,
  POSTORDER,
  PREORDER,
  SUCCESSOR,
} from '../shared/exercises/common.ts';

import { SEARCH_TREE_ASKINGS, TWO_CHILDREN } from '../shared/exercises/search-tree.ts';

export function bstExercises(): Exercises {
  return {
    askings: {
      ...SEARCH_TREE_ASKINGS,
      'rotate-left': making('rotate left at'),
      'rotate-right': making('rotate right at'),
    },
    topics: [
      inserting('Insert'),
      PATH,
      onKeys('delete', 'Delete a leaf', 'leaf'),
      PREORDER,
      onKeys('delete', 'Delete a node with one child', 'one child'),
      SUCCESSOR,
      POSTORDER,
      TWO_CHILDREN,
      LEVELS,
      asking('Rotate left', 'rotate-left', 1),
      asking('Level order', 'levelorder'),
      asking('Rotate right', 'rotate-right', 1),
      asking('Predecessor', 'predecessor', 1),
    ],
  };
}
