import { counted } from '../../../core/text.ts';
import type { AvlNode } from '../../../core/trees/avl.ts';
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
import { COLORS, VALUES, valuesAspect } from '../../../core/trees/compare.ts';
import { compareKeys, type Key, keyFromText } from '../../../core/trees/key.ts';
import type { PlainNode } from '../../../core/trees/plain.ts';
import { named } from '../../../core/trees/steps.ts';
import { drawnPriority } from '../../../core/trees/treap.ts';
import { builtUp, nodesOf } from '../../../core/trees/walk.ts';
import { captionOf } from '../../../formats/shared/caption.ts';
import type { Settings } from '../../../protocol/settings.ts';
import { asNumber } from '../keyed/numbers.ts';
import type { Shape } from '../keyed/spec.ts';
import { areLabelled, demanded, everyNode, ofBinaryTree } from './checks.ts';
import { COPIES, decodeEntries, entryOf, splitColors, splitCopies, splitValues } from './labels.ts';

interface Node extends BinaryNode<Key, string, Node> {}

/** Any of the binary search trees. */
type SearchShape = Shape<{ root: unknown; size: number; nextId: number }>;

/** `more` are the rules beside the order of the keys, and `extra` gives a node the fields that go with them. */
function searchShape(
  more: (table: Table, settings: Settings) => Check[],
  extra?: (source: PlainNode, node: Node, settings: Settings) => object,
): SearchShape {
  return {
    aspects: [VALUES, COPIES],
    kit: () => ({ slots: 'two', moves: ['rotate'] }),
    decode: decodeEntries,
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
function settleSides(roots: readonly PlainNode[], { duplicates }: Settings): string | undefined {
  const parents = nodesOf(roots).filter(({ children }) => children.length === 1 && children[0]);
  for (const parent of parents) {
    const order = compareKeys(entryOf(parent.children[0] as PlainNode).key, entryOf(parent).key);
    if (order > 0 || (order === 0 && duplicates !== 'left')) parent.children.unshift(null);
    else parent.children.push(null);
  }
  return parents.length > 0
    ? `The side of ${counted(parents.length, 'lone child', 'lone children')} was not given, so the keys decided it`
    : undefined;
}

export const UNBALANCED: SearchShape = searchShape((table) => [
  { property: 'Balanced', ...checkBalance(table) },
  { property: 'Complete', ...checkCompleteness(table) },
]);

export const AVL: SearchShape = searchShape(
  (table) => [demanded('Balanced', 'upkeep', 'unbalanced', checkBalance(table))],
  (_, { left, right }, { balance }) => ({
    height: 1 + Math.max(...[left, right].map((child) => (child as AvlNode<Key, string> | null)?.height ?? 0)),
    ...(balance === 'right-left' && { mirrored: true }),
  }),
);

const isRed = (node: PlainNode | null | undefined): boolean => node?.color === 'red';

function checkBlackHeights(table: Table): Verdict {
  const { nodes, left, right } = table;
  const heights = new Int32Array(nodes.length);
  for (let at = nodes.length - 1; at >= 0; at--) {
    const [onLeft, onRight] = [heights[left[at]] ?? 0, heights[right[at]] ?? 0];
    if (onLeft !== onRight) {
      return fault(
        table,
        `Paths down from ${named(nodes[at].label)} pass ${counted(onLeft, 'black node')} on its left, and ${onRight} on its right`,
        at,
      );
    }
    heights[at] = onLeft + (isRed(nodes[at]) ? 0 : 1);
  }
  return { holds: true, reason: 'All paths down from a node pass equally many black nodes' };
}

/** Holds, for the reason `kept`, unless `objection` has one to some child. */
function everyChild(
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

function redBlackRules(table: Table, { variant }: Settings): Check[] {
  const root = everyNode(
    table.nodes.slice(0, 1),
    'The root is black',
    (node) => isRed(node) && `The root ${named(node.label)} is red`,
  );
  const reds = everyChild(
    table,
    'No red node has a red child',
    (child, parent) =>
      isRed(child) && isRed(parent) && `${named(child.label)} and its parent ${named(parent.label)} are both red`,
  );
  const checks = [
    demanded('Black root', 'upkeep', 'red root', root),
    demanded('No two reds', 'upkeep', 'two reds', reds),
    demanded('Black height', 'upkeep', 'black height', checkBlackHeights(table)),
  ];
  if (variant !== 'left-leaning') return checks;
  const lean = everyChild(
    table,
    'No right child is red',
    (child, parent, isRight) =>
      isRight && isRed(child) && `${named(child.label)}, the right child of ${named(parent.label)}, is red`,
  );
  return [...checks, demanded('Leans left', 'upkeep', 'leans right', lean)];
}

export const RED_BLACK: SearchShape = {
  ...searchShape(redBlackRules, (source) => ({ color: isRed(source) ? 'red' : 'black' })),
  aspects: [VALUES, COPIES, COLORS],
  kit: () => ({ slots: 'two', moves: ['rotate'], colors: { title: 'Recolour', choices: ['red', 'black'] } }),
  decode(roots, like) {
    splitValues(roots, like);
    splitColors(roots, like);
    splitCopies(roots);
    return roots;
  },
  spell: (node) => captionOf(node) + (isRed(node) ? ':R' : /(?:r|b|red|black)\)?$/i.test(captionOf(node)) ? ':B' : ''),
  candidates: (roots) => (areLabelled(roots) ? [{ variant: 'clrs' }] : []),
};

function treapRules(table: Table): Check[] {
  const numbers = everyNode(
    table.nodes,
    '',
    ({ label, value }) =>
      asNumber(value) === undefined &&
      `${named(label)} has ${value === undefined ? 'no priority' : `the priority ${named(value)}, which is no number`}`,
  );
  if (!numbers.holds) return [demanded('Priorities', 'shape', 'no priority', numbers)];
  const order = everyChild(
    table,
    "No priority is below its parent's",
    (child, parent) =>
      compareKeys(asNumber(child.value), asNumber(parent.value)) < 0 &&
      `${named(child.label)} has priority ${child.value}, below the ${parent.value} of its parent ${named(parent.label)}`,
  );
  return [demanded('Heap order', 'upkeep', 'too low', order)];
}

export const TREAP: SearchShape = {
  ...searchShape(treapRules, ({ value }) => ({ priority: Number(String(keyFromText(value as string))) })),
  aspects: [valuesAspect('Priorities', 'priority', 'write them as 3=10'), COPIES],
  candidates: (roots) => (nodesOf(roots).every(({ value }) => value !== undefined) ? [{}] : []),
  settle(roots, settings) {
    const nodes = nodesOf(roots);
    const missing = nodes.filter(({ value }) => value === undefined);
    // Drawn at random they would break the heap order, so the draws are dealt out from the top, in rising order.
    if (missing.length === nodes.length) {
      const drawn = nodes.map((node) => drawnPriority(entryOf(node).key, nodes.length)).sort((a, b) => a - b);
      for (const [at, node] of nodes.entries()) node.value = String(drawn[at]);
    }
    return (
      settleSides(roots, settings) ??
      (missing.length === nodes.length ? 'No priority was given, so some were chosen that fit the tree' : undefined)
    );
  },
};
