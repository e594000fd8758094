import { type AvlNode, AvlTree, balanceText } from '../../core/trees/avl.ts';
import type { Key } from '../../core/trees/key.ts';
import type { TreeType } from '../../protocol/tree-type.ts';
import { BINARY_LOOK, randomSample, searchTreeParts, searchTreeRows } from '../shared/keyed/binary.ts';
import { keyedType } from '../shared/keyed/keyed-type.ts';
import { BALANCED_SETTINGS, balancedOptions, choice, chosen } from '../shared/keyed/settings.ts';

type Node = AvlNode<Key, string>;

const BALANCE = choice('balance', 'Balance factor', { 'left-right': 'Left − right', 'right-left': 'Right − left' });

export const avlWrapper: TreeType<Node> = keyedType<AvlTree<Key, string>, Node>({
  ...searchTreeParts(),
  look: { ...BINARY_LOOK, badge: balanceText },
  samples: [
    { title: 'Mixed', input: '50 25 75 10 30 60 80 5 27' },
    { title: '1 to 7', input: '1 2 3 4 5 6 7' },
    { title: 'Double rotation', input: '30 10 20' },
    randomSample(),
    { title: 'Watch a rotation', input: '40 20 50 10 30', operation: 'insert 25', job: 'Teach a step' },
  ],
  settings: [...BALANCED_SETTINGS, BALANCE],
  create: (settings) => new AvlTree({ ...balancedOptions(settings), balance: chosen(BALANCE, settings) }),
  rows: (node, place) =>
    searchTreeRows(node, [
      [
        'Balance factor',
        `${balanceText(node)} (${node.mirrored ? 'right height − left' : 'left height − right'} height)`,
      ],
      ...place,
    ]),
  rules: async () => (await import('./rules.ts')).AVL,
  exercises: async () => (await import('./exercises.ts')).avlExercises(),
});
