import type { Key } from '../../core/trees/key.ts';
import { LeftLeaningTree } from '../../core/trees/left-leaning.ts';
import { type RedBlackNode, RedBlackTree } from '../../core/trees/red-black.ts';
import type { TreeType } from '../../protocol/tree-type.ts';
import { BINARY_LOOK, randomSample, searchTreeParts, searchTreeRows } from '../shared/keyed/binary.ts';
import { keyedType } from '../shared/keyed/keyed-type.ts';
import { BALANCED_SETTINGS, balancedOptions, chosen, convention } from '../shared/keyed/settings.ts';

type Node = RedBlackNode<Key, string>;

const VARIANT = convention('variant', 'Variant', { clrs: 'CLRS', 'left-leaning': 'Left-leaning' });

/** As CLRS counts it: the black nodes on a path down, without the node itself and with the empty slot at the end. */
function blackHeight(node: Node): number {
  let height = 1;
  for (let below = node.left; below; below = below.left) if (below.color === 'black') height += 1;
  return height;
}

export const redBlackWrapper: TreeType<Node> = keyedType<RedBlackTree<Key, string>, Node>({
  ...searchTreeParts(),
  look: { ...BINARY_LOOK, color: (node) => node.color },
  samples: [
    { title: 'Mixed', input: '11 2 14 1 7 15 5 8 4' },
    { title: '1 to 10', input: '1 2 3 4 5 6 7 8 9 10' },
    { title: 'Every insert case', input: '41 38 31 12 19 8' },
    randomSample(),
    { title: 'Start from a given tree', input: '20B(10R(5B,15B),30B)', job: 'Check homework' },
  ],
  settings: [VARIANT, ...BALANCED_SETTINGS],
  books: {
    clrs: { variant: 'clrs', delete: 'successor', height: 'edges' },
    sedgewick: { variant: 'left-leaning', delete: 'successor', duplicates: 'ignore', height: 'edges' },
  },
  create: (settings) =>
    new (chosen(VARIANT, settings) === 'clrs' ? RedBlackTree : LeftLeaningTree)(balancedOptions(settings)),
  rows: (node, place) =>
    searchTreeRows(node, [['Colour', node.color], ['Black height', String(blackHeight(node))], ...place]),
  rules: async () => (await import('./rules.ts')).RED_BLACK,
  exercises: async (settings) => (await import('./exercises.ts')).redBlackExercises(settings),
});
