import { BPlusTree } from '../../core/trees/b-plus-tree.ts';
import { type BTreeNode, nodeName } from '../../core/trees/b-tree-node.ts';
import type { Key } from '../../core/trees/key.ts';
import type { TreeType } from '../../protocol/tree-type.ts';
import { randomSample } from '../shared/keyed/binary.ts';
import { keyedType } from '../shared/keyed/keyed-type.ts';
import {
  holdsKey,
  MULTIWAY_LOOK,
  multiwayActions,
  multiwayRows,
  orderSetting,
  SIBLING,
} from '../shared/keyed/multiway.ts';
import { keyOperations, traversals } from '../shared/keyed/operations.ts';
import { orderOperations } from '../shared/keyed/order-operations.ts';
import { chosen, convention, MERGED_DUPLICATES } from '../shared/keyed/settings.ts';
import { OF_KEYS } from '../shared/keyed/spec.ts';
import { entryWords } from '../shared/keyed/wording.ts';

type Tree = BPlusTree<Key, string>;
type Node = BTreeNode<Key, string>;

const KEEP = convention('keep', 'A split leaf keeps', { larger: 'The larger half', smaller: 'The smaller half' });
const UNDERFLOW = convention('underflow', 'A short node first tries to', { merge: 'Merge', borrow: 'Borrow' });
const SEPARATORS = convention('separators', 'A deleted key in an inner node', { keep: 'Stays', update: 'Is replaced' });

const { children } = MULTIWAY_LOOK;
const isSignpost = (node: Node): boolean => node.children.length > 0;
const wordsOf = (node: Node): string[][] => node.entries.map(entryWords);

export const bPlusTreeWrapper: TreeType<Node> = keyedType<Tree, Node>({
  ...OF_KEYS,
  look: { ...MULTIWAY_LOOK, links: ({ next }) => next && [next] },
  holding: { holds: (node, key) => !isSignpost(node) && holdsKey(node, key) },
  placeholder: 'Keys, such as 3 1 9 2 7 or key=value, or a tree, such as 4(1 | 2,4 | 7)',
  samples: [
    { title: 'Primes', input: '2 3 5 7 11 17 19 23 29 31' },
    { title: '1 to 12', input: '1 2 3 4 5 6 7 8 9 10 11 12' },
    { title: 'Names', input: 'Mozart Bach Verdi Liszt Haydn Ravel Elgar Grieg Holst' },
    randomSample(),
  ],
  settings: [orderSetting(3), KEEP, UNDERFLOW, SIBLING, SEPARATORS, MERGED_DUPLICATES],
  follows: 'Silberschatz, Korth and Sudarshan',
  operations: [
    ...keyOperations<Node>(),
    ...traversals<Node>({ children, items: (node) => (isSignpost(node) ? [] : wordsOf(node)) }, ['inorder']),
    ...traversals<Node>({ children, items: wordsOf }, ['preorder', 'postorder', 'levelorder']),
    ...orderOperations<Node, Tree>(
      { children, entries: (node) => node.entries, isSignpost },
      (tree, low, high, recorder) => tree.range(low, high, recorder),
    ),
  ],
  create: (settings) =>
    new BPlusTree({
      order: Number(settings.order),
      keep: chosen(KEEP, settings),
      underflow: chosen(UNDERFLOW, settings),
      separators: chosen(SEPARATORS, settings),
      sibling: chosen(SIBLING, settings),
      duplicates: chosen(MERGED_DUPLICATES, settings),
    }),
  rules: async () => (await import('./rules.ts')).B_PLUS_TREE,
  exercises: async (settings) => (await import('./exercises.ts')).bPlusTreeExercises(settings),
  rows: (node, place) => [
    ...multiwayRows(node),
    isSignpost(node) ? ['Role', 'Its keys only show the way'] : ['Next leaf', node.next ? nodeName(node.next) : 'none'],
    ...place,
  ],
  actions: (node) => (isSignpost(node) ? [] : multiwayActions(node)),
});
