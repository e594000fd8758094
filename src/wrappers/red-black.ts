import type { Key } from '../core/trees/key.ts';
import { type RedBlackNode, RedBlackTree } from '../core/trees/red-black.ts';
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

type Node = RedBlackNode<Key, string>;

/** As CLRS counts it: the black nodes on a path down, without the node itself and with the empty slot at the end. */
function blackHeight(node: Node): number {
  let height = 1;
  for (let below = node.left; below; below = below.left) if (below.color === 'black') height += 1;
  return height;
}

export const redBlackWrapper: TreeType<Node> = keyedType<RedBlackTree<Key, string>, Node>({
  look: { ...BINARY_LOOK, color: (node) => node.color },
  holding: ONE_KEY,
  placeholder: KEYS_PLACEHOLDER,
  samples: [
    { title: 'Mixed', input: '11 2 14 1 7 15 5 8 4' },
    { title: '1 to 10', input: '1 2 3 4 5 6 7 8 9 10' },
    { title: 'Every insert case', input: '41 38 31 12 19 8' },
    randomSample(),
  ],
  settings: BALANCED_SETTINGS,
  operations: binaryOperations(),
  create: (settings) => new RedBlackTree(balancedOptions(settings)),
  rows: (node, place) =>
    searchTreeRows(node, [['Colour', node.color], ['Black height', String(blackHeight(node))], ...place]),
  actions: (node) => keyActions([node.key]),
});
