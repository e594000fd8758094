import type { Side } from '../../core/trees/binary-node.ts';
import type { BinarySearchTree, BstNode } from '../../core/trees/bst.ts';
import { BulkSearchTree } from '../../core/trees/bulk-bst.ts';
import type { Key } from '../../core/trees/key.ts';
import { named } from '../../core/trees/steps.ts';
import type { TreeType } from '../../protocol/tree-type.ts';
import { keyAction, keyActions } from '../shared/keyed/actions.ts';
import { randomSample, searchTreeParts } from '../shared/keyed/binary.ts';
import { keyedType } from '../shared/keyed/keyed-type.ts';
import type { Operation } from '../shared/keyed/operations.ts';
import { ALL_DUPLICATES, chosen, DELETE_BY } from '../shared/keyed/settings.ts';

type Tree = BinarySearchTree<Key, string>;
type Node = BstNode<Key, string>;

const SIDES: readonly Side[] = ['left', 'right'];

function rotation(direction: Side): Operation<Tree, Node> {
  const name = `rotate-${direction}`;
  return {
    name,
    title: `Rotate ${direction}`,
    argument: 'key',
    takes: 1,
    run(tree, { keys: [key] }, recorder) {
      const node = tree.find(key, recorder);
      if (!node) return { notices: [`${named(key)} is not in the tree`] };
      tree.rotate(node, direction, recorder);
      return {};
    },
  };
}

export const bstWrapper: TreeType<Node> = keyedType<Tree, Node>({
  ...searchTreeParts(...SIDES.map(rotation)),
  samples: [...['3 1 9 2 7', 'b a d c e', 'a b c d e'].map((input) => ({ title: input, input })), randomSample()],
  settings: [DELETE_BY, ALL_DUPLICATES],
  books: {
    clrs: { delete: 'successor', duplicates: 'right', height: 'edges' },
    sedgewick: { delete: 'successor', duplicates: 'ignore', height: 'edges' },
  },
  create: (settings) =>
    new BulkSearchTree({ deleteBy: chosen(DELETE_BY, settings), duplicates: chosen(ALL_DUPLICATES, settings) }),
  exercises: async () => (await import('./exercises.ts')).bstExercises(),
  actions(node, tree) {
    // An operation names a key, and so reaches only the highest of several equal nodes.
    const sides = tree.find(node.key) === node ? SIDES.filter((side) => !tree.rotationObstacle(node, side)) : [];
    return [...keyActions([node.key]), ...sides.map((side) => keyAction(`Rotate ${side}`, `rotate-${side}`, node.key))];
  },
});
