import type { Exercises, Topic } from '../../../protocol/exercises.ts';
import type { Settings } from '../../../protocol/settings.ts';
import {
  asking,
  inserting,
  keyAskings,
  LEVELS,
  making,
  ORDER_ASKINGS,
  onKeys,
  PATH,
  POSTORDER,
  PREORDER,
  SUCCESSOR,
  someKeys,
} from './common.ts';

const ASKINGS = { ...keyAskings([], ['delete']), ...ORDER_ASKINGS };
const TWO_CHILDREN = onKeys('delete', 'Delete a node with two children', 'two children');

export function bstExercises(): Exercises {
  return {
    askings: { ...ASKINGS, 'rotate-left': making('rotate left at'), 'rotate-right': making('rotate right at') },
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

export function avlExercises(): Exercises {
  return {
    askings: ASKINGS,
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
          inserting('Insert: black uncle, straight line', 'line'),
          PATH,
          onKeys('delete', 'Delete: red sibling', 'red sibling'),
          onKeys('delete', 'Delete: two black nephews', 'black nephews'),
          LEVELS,
          onKeys('delete', 'Delete: the near nephew is red', 'near nephew'),
          onKeys('delete', 'Delete: the far nephew is red', 'far nephew'),
        ];
  return { askings: { ...ASKINGS, ...keyAskings(['variant'], ['variant', 'delete']) }, topics };
}

/** Splaying each key in leaves a stringy tree, so these start from a plain search tree's shape. */
function fromSearchTree(topic: Topic): Topic {
  return { ...topic, draft: (...given) => ({ ...topic.draft(...given), building: { type: 'bst' } }) };
}

export function splayExercises(): Exercises {
  const note = 'Splay bottom-up';
  return {
    askings: {
      ...ASKINGS,
      insert: { ...ASKINGS.insert, note },
      delete: { ...ASKINGS.delete, note },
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
    askings: { ...ASKINGS, insert: { ...making('insert'), note }, delete: { ...making('delete'), note } },
    topics: [
      inserting('Insert and rotate up', 'rotate up'),
      PATH,
      onKeys('delete', 'Rotate down and delete', 'rotate down'),
      LEVELS,
    ].map(withPriorities),
  };
}
