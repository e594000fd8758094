import { type BinaryNode, neighbour } from '../../../core/trees/binary-node.ts';
import { compareKeys, type Key } from '../../../core/trees/key.ts';
import type { Entry } from '../../../core/trees/keyed-tree.ts';
import type { Sample } from '../../../protocol/tree-type.ts';
import type { SearchRules } from '../rules/search-tree.ts';
import { keyActions } from './actions.ts';
import { keyOperations, type Operation, type TreeOfKeys, traversals } from './operations.ts';
import { orderOperations } from './order-operations.ts';
import type { Holding } from './places.ts';
import { entryRows, keyRow, type Row } from './report.ts';
import { shuffledKeys } from './shuffled.ts';
import { type KeyedSpec, OF_KEYS } from './spec.ts';
import { entryLabel, entryWords } from './wording.ts';

interface Forked<Node> extends Entry<Key, string> {
  readonly left: Node | null;
  readonly right: Node | null;
}

export const KEYS_PLACEHOLDER = 'Keys, such as 3 1 9 2 7 or key=value, or a tree, such as 2(1,3)';

/** How a node with one key and two slots is drawn. */
export const BINARY_LOOK = {
  children: <Node extends Forked<Node>>(node: Node): (Node | null)[] => [node.left, node.right],
  label: entryLabel,
  value: (node: Entry<Key, string>): string | undefined => node.value,
  key: (node: Entry<Key, string>): string => String(node.key),
};

export const ONE_KEY: Holding<Entry<Key, string>> = {
  holds: (node, key) => compareKeys(node.key, key) === 0,
  isNodeAKey: true,
};

function binaryTraversals<Node extends Forked<Node>>(): Operation<TreeOfKeys<Node>, Node>[] {
  return traversals<Node>({ children: BINARY_LOOK.children, items: (node) => [entryWords(node)] });
}

/** What all binary search trees have alike. `own` are the operations that this one has besides. */
export function searchTreeParts<Tree extends TreeOfKeys<Node>, Node extends BinaryNode<Key, string, Node>>(
  ...own: Operation<Tree, Node>[]
): Pick<
  KeyedSpec<Tree, Node>,
  'look' | 'holding' | 'placeholder' | 'operations' | 'fill' | 'roots' | 'rows' | 'actions'
> & { rules(): Promise<SearchRules> } {
  const questions = orderOperations<Node>({ children: BINARY_LOOK.children, entries: (node) => [node] });
  return {
    ...OF_KEYS,
    look: BINARY_LOOK,
    holding: ONE_KEY,
    placeholder: KEYS_PLACEHOLDER,
    operations: [...keyOperations<Node>(), ...own, ...binaryTraversals<Node>(), ...questions],
    rules: async () => (await import('../rules/search-tree.ts')).UNBALANCED,
    rows: searchTreeRows,
    actions: (node) => keyActions([node.key]),
  };
}

export function searchTreeRows<Node extends BinaryNode<Key, string, Node>>(node: Node, place: readonly Row[]): Row[] {
  return [
    ...entryRows(node),
    ...place,
    keyRow('Predecessor', neighbour(node, 'left')),
    keyRow('Successor', neighbour(node, 'right')),
  ];
}

/** 0 to 99, shuffled by a fixed seed so that a link or a picture of the sample is the same everywhere. */
export function randomSample(): Sample {
  return { title: '0 to 99, random', input: shuffledKeys(100, 2024).join(' ') };
}
