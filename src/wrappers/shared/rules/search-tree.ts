import { counted } from '../../../core/text.ts';
import { VALUES } from '../../../core/trees/aspects.ts';
import type { BinaryNode } from '../../../core/trees/binary-node.ts';
import {
  type Check,
  checkBalance,
  checkCompleteness,
  checkSearchOrder,
  fault,
  type Table,
  type Verdict,
} from '../../../core/trees/check.ts';
import { compareKeys, type Key } from '../../../core/trees/key.ts';
import type { PlainNode } from '../../../core/trees/plain.ts';
import { builtUp, nodesOf } from '../../../core/trees/walk.ts';
import type { Settings } from '../../../protocol/settings.ts';
import type { KeyedRules } from '../keyed/spec.ts';
import { AS_LEVEL_ORDER, areLabelled, demanded, ofBinaryTree } from './checks.ts';
import { COPIES, decodeEntries, entryOf } from './labels.ts';
import { checkStated, splitStated } from './stated.ts';

interface Node extends BinaryNode<Key, string, Node> {}

/** The rules of any of the binary search trees. */
export type SearchRules = KeyedRules<{ root: unknown; size: number; nextId: number }>;

/** `more` are the rules beside the order of the keys, and `extra` gives a node the fields that go with them. */
export function searchRules(
  more: (table: Table, settings: Settings) => Check[],
  extra?: (source: PlainNode, node: Node, settings: Settings) => object,
): SearchRules {
  return {
    aspects: [VALUES, COPIES],
    kit: () => ({ slots: 'two', moves: ['rotate'] }),
    decode(roots, like) {
      splitStated(roots);
      return decodeEntries(roots, like);
    },
    checkStated,
    asSpelled: AS_LEVEL_ORDER,
    candidates: (roots) => (areLabelled(roots) ? [{}] : []),
    settle: settleSides,
    check: (roots, settings) =>
      ofBinaryTree(roots, (table) => [
        demanded('Search tree', 'order', 'out of order', checkSearchOrder(table, settings.duplicates)),
        ...more(table, settings),
      ]),
    plant(tree, roots, settings) {
      const [root = null] = builtUp<Node>(roots, (source, [left = null, right = null], id) => {
        const node: Node = { id, ...entryOf(source), left, right, parent: null };
        for (const child of [left, right]) if (child) child.parent = node;
        tree.nextId = tree.size += 1;
        return Object.assign(node, extra?.(source, node, settings));
      });
      tree.root = root;
    },
  };
}

/** An outline, or `4(6)`, does not say on which side a lone child is. */
export function settleSides(
  roots: readonly PlainNode[],
  { duplicates }: Settings,
  isPositional?: boolean,
): string | undefined {
  const parents = nodesOf(roots).filter(({ children }) => children.length === 1 && children[0]);
  for (const parent of parents) {
    const order = compareKeys(entryOf(parent.children[0] as PlainNode).key, entryOf(parent).key);
    if (order > 0 || (order === 0 && duplicates !== 'left')) parent.children.unshift(null);
    else parent.children.push(null);
  }
  return parents.some(({ children }) => !isPositional || !children[0])
    ? `The side of ${counted(parents.length, 'lone child', 'lone children')} was not given, so the keys decided it`
    : undefined;
}

/** The rules of a search tree that does no balancing, where balance and completeness are only reported. */
export const UNBALANCED: SearchRules = searchRules((table) => [
  { property: 'Balanced', ...checkBalance(table) },
  { property: 'Complete', ...checkCompleteness(table) },
]);

/** Holds, for the reason `kept`, unless `objection` has one to some child. */
export function everyChild(
  table: Table,
  kept: string,
  objection: (child: PlainNode, parent: PlainNode, isRight: boolean) => string | false,
): Verdict {
  const { nodes, left, right } = table;
  for (const [at, parent] of nodes.entries()) {
    for (const child of [left[at], right[at]]) {
      const reason = child >= 0 && objection(nodes[child], parent, child === right[at]);
      if (reason) return fault(table, reason, child, at);
    }
  }
  return { holds: true, reason: kept };
}
