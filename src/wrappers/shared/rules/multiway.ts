import { counted } from '../../../core/text.ts';
import { type Aspect, VALUES } from '../../../core/trees/aspects.ts';
import type { BTree } from '../../../core/trees/b-tree.ts';
import type { BTreeNode } from '../../../core/trees/b-tree-node.ts';
import type { Check, Verdict } from '../../../core/trees/check.ts';
import { compareKeys, type Key, keyFromText } from '../../../core/trees/key.ts';
import type { Entry } from '../../../core/trees/keyed-tree.ts';
import type { PlainNode } from '../../../core/trees/plain.ts';
import { named } from '../../../core/trees/steps.ts';
import { builtUp, nodesOf, walk } from '../../../core/trees/walk.ts';
import type { Settings } from '../../../protocol/settings.ts';
import { MULTIWAY_LOOK } from '../keyed/multiway.ts';
import type { KeyedRules } from '../keyed/spec.ts';
import { demanded, everyNode, ofOneTree } from './checks.ts';
import { COPIES, entryOf } from './labels.ts';

type Node = BTreeNode<Key, string>;

const CELL = /\s*("(?:\\.|[^"\\])*"(?=\s*(?:\||$))|[^|]*[^|\s])/g;

function cellsOf(text: string): string[] {
  return Array.from(text.matchAll(CELL), ([, cell]) =>
    /^"(?:\\["\\]|[^"\\\p{Cc}])*"$/u.test(cell) ? JSON.parse(cell) : cell,
  );
}

/** A node's keys stand between bars, or are a list: `[7, 8]`, `7 8`, or the field `keys` of a JSON object. */
function entriesOf({ label, value, details }: PlainNode): Entry<Key, string>[] {
  const row = (label || (details?.find(([name]) => name === 'keys')?.[1] ?? '')).replace(/^\[(.*)\]$/s, '$1');
  const isList = !row.includes('|') && (row !== label || /^[-\d.,;\s]+$/.test(row));
  const cells = cellsOf(isList ? row.replace(/[,;\s]+/g, '|') : row);
  return cells.map((cell) => {
    const sign = cell.indexOf('=', 1);
    return entryOf(
      sign < 0
        ? { label: cell, value: cells.length === 1 ? value : undefined }
        : { label: cell.slice(0, sign), value: cell.slice(sign + 1) },
    );
  });
}

const keysOf = ({ key, label }: PlainNode): Key[] => cellsOf(key ?? label).map(keyFromText);
const nameOf = ({ key, label }: PlainNode): string => `[${named(key ?? label).replace(/^"|"$/g, '')}]`;

const CELL_VALUES: Aspect = {
  ...VALUES,
  of: (node) =>
    node.value ??
    (node.label.includes('=')
      ? entriesOf(node)
          .map(({ value }) => value)
          .join('|')
      : undefined),
  say: (node) => (node.value === undefined ? named(node.label) : VALUES.say(node)),
};

function checkOrder(root: PlainNode, keysInLeaves: boolean): Verdict {
  type Bound = { key: Key; holder: PlainNode } | undefined;
  const pending: [node: PlainNode, low: Bound, high: Bound][] = [[root, undefined, undefined]];
  for (const [node, low, high] of pending) {
    const keys = keysOf(node);
    const wrong = (reason: string, ancestor?: PlainNode): Verdict => ({
      holds: false,
      reason,
      offender: node,
      ancestor,
    });
    const disorder = keys.findIndex((key, at) => at > 0 && compareKeys(keys[at - 1], key) >= 0);
    if (disorder > 0)
      return wrong(`${named(keys[disorder])} follows ${named(keys[disorder - 1])} in its node, but is no larger`);
    const [first, last] = [keys[0], keys[keys.length - 1]];
    if (low && compareKeys(first, low.key) < (keysInLeaves ? 0 : 1)) {
      return wrong(
        `${named(first)} lies to the right of ${named(low.key)}, but is ${keysInLeaves ? 'smaller' : 'no larger'}`,
        low.holder,
      );
    }
    if (high && compareKeys(last, high.key) >= 0)
      return wrong(`${named(last)} lies to the left of ${named(high.key)}, but is no smaller`, high.holder);
    const bound = (at: number, outer: Bound): Bound => (at in keys ? { key: keys[at], holder: node } : outer);
    for (const [at, child] of node.children.entries())
      pending.push([child as PlainNode, bound(at - 1, low), bound(at, high)]);
  }
  return {
    holds: true,
    reason: 'Keys rise within each node, and each subtree lies between the keys round its pointer',
  };
}

function checkLevels(root: PlainNode): Verdict {
  const leaves: PlainNode[] = [];
  const depths: number[] = [];
  walk([root], ({ node, depth }) => {
    if (node?.children.length === 0) depths[leaves.push(node) - 1] = depth;
  });
  return everyNode(
    leaves,
    'All leaves are on one level',
    (leaf, at) =>
      depths[at] !== depths[0] &&
      `The leaf ${nameOf(leaf)} is at depth ${depths[at]}, but ${nameOf(leaves[0])} at ${depths[0]}`,
  );
}

function checkTree(root: PlainNode, order: number, keysInLeaves: boolean): Check[] {
  const nodes = nodesOf([root]);
  const pointers = everyNode(nodes, 'Each inner node has one child more than it has keys', (node) => {
    const [keys, children] = [keysOf(node).length, node.children.filter(Boolean).length];
    if (keys === 0) return 'A node has no key';
    const fits = node.children.length === 0 || (children === keys + 1 && children === node.children.length);
    return (
      !fits && `${nameOf(node)} has ${counted(keys, 'key')}, so it needs ${keys + 1} children or none, not ${children}`
    );
  });
  const children = demanded('Children', 'structure', 'children', pointers);
  if (!children.holds) return [children];
  const fewest = (node: PlainNode): number =>
    keysInLeaves && node.children.length === 0 ? order >> 1 : Math.ceil(order / 2) - 1;
  const most = everyNode(
    nodes,
    `No node has more than ${counted(order - 1, 'key')}`,
    (node) =>
      keysOf(node).length >= order &&
      `${nameOf(node)} has ${keysOf(node).length} keys, and order ${order} allows ${order - 1}`,
  );
  const least = everyNode(nodes.slice(1), 'Every node but the root is at least half full', (node) => {
    const { length } = keysOf(node);
    return (
      length < fewest(node) && `${nameOf(node)} has ${counted(length, 'key')}, and order ${order} needs ${fewest(node)}`
    );
  });
  return [
    demanded('Search tree', 'order', 'out of order', checkOrder(root, keysInLeaves)),
    children,
    demanded('Level leaves', 'upkeep', 'not level', checkLevels(root)),
    demanded('Not too full', 'upkeep', 'too full', most),
    demanded('Full enough', 'upkeep', 'too few keys', least),
  ];
}

/** The rules of a tree whose nodes are rows of keys. With `keysInLeaves`, the keys of inner nodes only show the way. */
export function multiwayRules(keysInLeaves: boolean): KeyedRules<BTree<Key, string>> {
  return {
    aspects: [CELL_VALUES, COPIES],
    kit: () => ({ slots: 'row', moves: ['split'] }),
    check: (roots, { order = '3' }: Settings) =>
      ofOneTree(roots, (root) => checkTree(root, Number(order), keysInLeaves)),
    decode(roots) {
      for (const node of nodesOf(roots)) {
        const drawn: Node = { id: 0, entries: entriesOf(node), children: [] };
        if (!node.children.some(Boolean)) node.children = [];
        const label = drawn.entries.length > 0 ? MULTIWAY_LOOK.label(drawn) : '';
        Object.assign(node, { label, key: MULTIWAY_LOOK.key(drawn), value: MULTIWAY_LOOK.value(drawn) });
      }
      return roots;
    },
    candidates(roots) {
      const widest = nodesOf(roots).reduce((most, node) => Math.max(most, keysOf(node).length), 2);
      return [widest + 1, widest + 2].filter((order) => order <= 1_000).map((order) => ({ order: String(order) }));
    },
    plant(tree, roots) {
      const [root = null] = builtUp<Node>(roots, (source, children, id) => {
        const node: Node = { id, entries: entriesOf(source), children: children as Node[] };
        tree.nextId += 1;
        if (!keysInLeaves || children.length === 0) tree.size += node.entries.length;
        return node;
      });
      tree.root = root;
    },
  };
}
