import { BTree } from '../core/trees/b-tree.ts';
import { type BTreeNode, outermostEntry } from '../core/trees/b-tree-node.ts';
import type { Side } from '../core/trees/binary-node.ts';
import { compareKeys, type Key } from '../core/trees/key.ts';
import type { Entry } from '../core/trees/keyed-tree.ts';
import { KEYS_PLACEHOLDER, randomSample } from './keyed/binary.ts';
import { keyActions, keyedType } from './keyed/keyed-type.ts';
import { keyOperations, traversals } from './keyed/operations.ts';
import { keyRow } from './keyed/report.ts';
import { BALANCED_SETTINGS, balancedOptions } from './keyed/settings.ts';
import { entryLabel, entryWords } from './keyed/wording.ts';
import type { Setting, TreeType } from './protocol.ts';

type Node = BTreeNode<Key, string>;

const ORDER: Setting = { name: 'order', title: 'Order', default: '3', bounds: { min: 3, max: 1_000 } };
/** A wide node gets buttons for only this many of its keys. */
const KEYS_WITH_BUTTONS = 6;

const children = (node: Node): readonly Node[] => node.children;
const joined = ({ entries }: Node, text: (entry: Entry<Key, string>) => string): string =>
  entries.map(text).join(' | ');
const keysOf = (node: Node): string => joined(node, ({ key }) => String(key));

function withValue(entry: Entry<Key, string>): string {
  return entry.value === undefined ? entryLabel(entry) : `${entryLabel(entry)}=${entry.value}`;
}

/** A node is empty only for a step, in the middle of a deletion. With several keys, each carries its own value. */
function label(node: Node): string {
  if (node.entries.length === 0) return '∅';
  return joined(node, node.entries.length > 1 ? withValue : entryLabel);
}

/** Asked of every key of the input, so a wide node first rules out those beyond its ends. */
function holds({ entries }: Node, key: Key): boolean {
  if (entries.length === 0 || compareKeys(key, entries[0].key) < 0) return false;
  if (compareKeys(key, entries[entries.length - 1].key) > 0) return false;
  return entries.some((entry) => compareKeys(entry.key, key) === 0);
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
  look: {
    children,
    label,
    cells: ({ entries }) => (entries.length === 0 ? ['∅'] : entries.map(withValue)),
    key: keysOf,
    value: ({ entries }) => (entries.length === 1 ? entries[0].value : undefined),
  },
  holding: { holds },
  placeholder: KEYS_PLACEHOLDER,
  samples: [
    { title: '1 to 8', input: '1 2 3 4 5 6 7 8' },
    { title: 'Mixed', input: '50 20 70 10 30 60 80 25 35 65 90 5' },
    { title: 'Letters', input: 'F S Q K C L H T V W M R N P A B' },
    randomSample(),
  ],
  settings: [ORDER, ...BALANCED_SETTINGS],
  operations: [
    ...keyOperations<Node>(),
    ...traversals<Node>({ children, items: (node) => node.entries.map(entryWords) }),
  ],
  create: (settings) => new BTree({ ...balancedOptions(settings), order: Number(settings.order ?? ORDER.default) }),
  rows: (node, place, path) => [
    ['Keys', keysOf(node) || 'none'],
    [
      'Values',
      node.entries.some(({ value }) => value !== undefined) ? joined(node, ({ value }) => value ?? 'none') : 'none',
    ],
    ['Children', String(node.children.length)],
    ...place,
    keyRow('Predecessor', neighbourOf(path, 'left')),
    keyRow('Successor', neighbourOf(path, 'right')),
  ],
  actions: (node) => keyActions(node.entries.slice(0, KEYS_WITH_BUTTONS).map(({ key }) => key)),
});
