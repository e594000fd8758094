import type { Exercises } from '../../protocol/exercises.ts';
import type { Settings } from '../../protocol/settings.ts';
import { inserting, keyAskings, LEVELS, onKeys, PATH } from '../shared/exercises/common.ts';

import { SEARCH_TREE_ASKINGS } from '../shared/exercises/search-tree.ts';

export function redBlackExercises({ variant }: Settings): Exercises {
  const topics =
    variant === 'left-leaning'
      ? [
          inserting('A red link leans right', 'lean right'),
          inserting('Two red links in a row', 'two reds'),
          PATH,
          inserting('Colour flip', 'flip'),
          onKeys('delete', 'Delete: move a red link left', 'move red left'),
          LEVELS,
          onKeys('delete', 'Delete: move a red link right', 'move red right'),
        ]
      : [
          inserting('Insert: red uncle', 'red uncle'),
          inserting('Insert: black uncle, zigzag', 'zigzag'),
          { ...inserting('Insert: black uncle, straight line', 'line'), endsCase: 'zigzag' },
          PATH,
          onKeys('delete', 'Delete: red sibling', 'red sibling'),
          onKeys('delete', 'Delete: two black nephews', 'black nephews'),
          LEVELS,
          onKeys('delete', 'Delete: the near nephew is red', 'near nephew'),
          { ...onKeys('delete', 'Delete: the far nephew is red', 'far nephew'), endsCase: 'near nephew' },
        ];
  return { askings: { ...SEARCH_TREE_ASKINGS, ...keyAskings(['variant'], ['variant', 'delete']) }, topics };
}
