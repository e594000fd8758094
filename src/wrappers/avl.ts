import { type AvlNode, AvlTree, balanceText } from '../core/trees/avl.ts';
import type { Key } from '../core/trees/key.ts';
import {
  BINARY_LOOK,
  binaryOperations,
  KEYS_PLACEHOLDER,
  ONE_KEY,
  randomSample,
  searchTreeRows,
} from './keyed/binary.ts';
import { keyActions, keyedType } from './keyed/keyed-type.ts';
import { BALANCED_SETTINGS, balancedOptions } from './keyed/settings.ts';
import type { TreeType } from './protocol.ts';

type Node = AvlNode<Key, string>;

export const avlWrapper: TreeType<Node> = keyedType<AvlTree<Key, string>, Node>({
  look: { ...BINARY_LOOK, badge: balanceText },
  holding: ONE_KEY,
  placeholder: KEYS_PLACEHOLDER,
  samples: [
    { title: 'Mixed', input: '50 25 75 10 30 60 80 5 27' },
    { title: '1 to 7', input: '1 2 3 4 5 6 7' },
    { title: 'Double rotation', input: '30 10 20' },
    randomSample(),
  ],
  settings: BALANCED_SETTINGS,
  operations: binaryOperations(),
  create: (settings) => new AvlTree(balancedOptions(settings)),
  rows: (node, place) =>
    searchTreeRows(node, [['Balance factor', `${balanceText(node)} (left height − right height)`], ...place]),
  actions: (node) => keyActions([node.key]),
});
