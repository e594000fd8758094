import { InputError } from '../../core/errors.ts';
import { BTree } from '../../core/trees/b-tree.ts';
import { type BTreeNode, outermostEntry } from '../../core/trees/b-tree-node.ts';
import type { Side } from '../../core/trees/binary-node.ts';
import type { Key } from '../../core/trees/key.ts';
import type { Entry } from '../../core/trees/keyed-tree.ts';
import { TopDownBTree } from '../../core/trees/top-down-b-tree.ts';
import type { Settings } from '../../protocol/settings.ts';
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
import { keyRow } from '../shared/keyed/report.ts';
import { BALANCED_SETTINGS, balancedOptions, type Choice, chosen, convention } from '../shared/keyed/settings.ts';
import { OF_KEYS } from '../shared/keyed/spec.ts';
import { entryWords } from '../shared/keyed/wording.ts';

type Node = BTreeNode<Key, string>;

const { children } = MULTIWAY_LOOK;
const MIDDLE = convention('middle', 'Middle key to move up', { lower: 'Lower', upper: 'Upper' });
const SPLIT: Choice<'after' | 'before'> = {
  name: 'split',
  title: 'Split',
  default: 'after',
  convention: true,
  choices: [
    { value: 'after', title: 'On overflow' },
    { value: 'before', title: 'On the way down', implies: { order: '4' } },
  ],
};

function create(settings: Settings): BTree<Key, string> {
  const order = Number(settings.order);
  const options = {
    ...balancedOptions<Key>(settings),
    order,
    middle: chosen(MIDDLE, settings),
    sibling: chosen(SIBLING, settings),
  };
  if (chosen(SPLIT, settings) === 'after') return new BTree(options);
  if (order % 2 === 0) return new TopDownBTree(options);
  const remedy = { title: `Use order ${order + 1}`, setting: 'order', value: String(order + 1) };
  throw new InputError(
    `Splitting on the way down needs an even order, twice the minimum degree, not ${order}`,
    undefined,
    remedy,
  );
}

/** The entry just before the node's first key, or just after its last. */
function neighbourOf(path: readonly Node[], side: Side): Entry<Key, string> | undefined {
  const child = path[path.length - 1].children.at(side === 'left' ? 0 : -1);
  if (child) return outermostEntry(child, side === 'left' ? 'right' : 'left');
  for (let at = path.length - 2; at >= 0; at--) {
    const slot = path[at].children.indexOf(path[at + 1]);
    const entry = path[at].entries[side === 'left' ? slot - 1 : slot];
    if (entry) return entry;
  }
  return undefined;
}

export const bTreeWrapper: TreeType<Node> = keyedType<BTree<Key, string>, Node>({
  ...OF_KEYS,
  look: MULTIWAY_LOOK,
  holding: { holds: holdsKey },
  placeholder: 'Keys, such as 3 1 9 2 7 or key=value, or a tree, such as 4(1 | 2,7)',
  samples: [
    { title: '1 to 8', input: '1 2 3 4 5 6 7 8' },
    { title: 'Mixed', input: '50 20 70 10 30 60 80 25 35 65 90 5' },
    { title: 'Letters', input: 'F S Q K C L H T V W M R N P A B' },
    randomSample(),
    { title: 'Watch a split', input: '10 20 30 40 50 60', operation: 'insert 70', job: 'Teach a step' },
  ],
  settings: [orderSetting(3), SPLIT, MIDDLE, SIBLING, ...BALANCED_SETTINGS],
  books: { clrs: { split: 'before', delete: 'predecessor', sibling: 'right', height: 'edges' } },
  operations: [
    ...keyOperations<Node>(),
    ...traversals<Node>({ children, items: (node) => node.entries.map(entryWords) }),
    ...orderOperations<Node>({ children, entries: (node) => node.entries }),
  ],
  create,
  rules: async () => (await import('../shared/rules/multiway.ts')).multiwayRules(false),
  exercises: async (settings) => (await import('./exercises.ts')).bTreeExercises(settings),
  rows: (node, place, path) => [
    ...multiwayRows(node),
    ...place,
    keyRow('Predecessor', neighbourOf(path, 'left')),
    keyRow('Successor', neighbourOf(path, 'right')),
  ],
  actions: multiwayActions,
});
