import type { Entry } from './keyed-tree.ts';

export type Side = 'left' | 'right';

export interface Links<Node> {
  left: Node | null;
  right: Node | null;
  parent: Node | null;
}

/** A node of a binary search tree of any kind. It keeps its key and id for life: nodes move, keys are not copied. */
export interface BinaryNode<K, V, Node> extends Entry<K, V>, Links<Node> {
  readonly id: number;
}

export function opposite(side: Side): Side {
  return side === 'left' ? 'right' : 'left';
}

/** Which child of its parent the node is. */
export function sideOf<Node extends Links<Node>>(node: Node): Side {
  return node.parent?.left === node ? 'left' : 'right';
}

export function farthest<Node extends Links<Node>>(from: Node, side: Side): Node {
  let node = from;
  for (let next = node[side]; next; next = node[side]) node = next;
  return node;
}

/** The next node in order to that side: the predecessor on the left, the successor on the right. */
export function neighbour<Node extends Links<Node>>(from: Node, side: Side): Node | null {
  const child = from[side];
  if (child) return farthest(child, opposite(side));
  let node = from;
  while (node.parent && node.parent[side] === node) node = node.parent;
  return node.parent;
}
