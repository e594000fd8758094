import { BinarySearchTree } from '../src/core/trees/bst.ts';
import { shuffledKeys } from '../src/wrappers/keyed/shuffled.ts';

export const PEERS = ['react-d3-tree', 'ECharts', 'd3'] as const;
export type PeerName = (typeof PEERS)[number];

export const SHAPES = ['random', 'sorted', 'wide', 'expression'] as const;
export type Shape = (typeof SHAPES)[number];

/** A tree as the peers take it. */
export interface Nested {
  name: string;
  children?: Nested[];
}

/** The label and the parent's index of each node, root first: flat, so that a chain can be sent to a page. */
export type Rows = (readonly [label: string, parent: number])[];

function keysOf(shape: Shape, count: number): number[] {
  return shape === 'random' ? shuffledKeys(count) : Array.from({ length: count }, (_, key) => key);
}

/** What a user would give Espalier for a tree of that shape, with the nodes that it makes. */
export function textOf(shape: Shape, count: number): { type: string; text: string; nodes: number } {
  if (shape === 'wide') return { type: 'any', text: `(${keysOf(shape, count - 1).join(',')})root;`, nodes: count };
  if (shape !== 'expression') return { type: 'bst', text: keysOf(shape, count).join(' '), nodes: count };
  const terms = keysOf(shape, count / 4).map((term) => `${term}*2`);
  return { type: 'expression', text: terms.join(' + '), nodes: count - 1 };
}

/** The same tree, ready made. */
export function rowsOf(shape: Shape, count: number): Rows {
  const keys = keysOf(shape, count);
  if (shape === 'wide') return keys.map((key) => [String(key), key === 0 ? -1 : 0]);
  const rows: Rows = [];
  const queue = [{ node: new BinarySearchTree<number>().load(keys).root, parent: -1 }];
  for (const { node, parent } of queue) {
    if (!node) continue;
    queue.push({ node: node.left, parent: rows.length }, { node: node.right, parent: rows.length });
    rows.push([String(node.key), parent]);
  }
  return rows;
}
