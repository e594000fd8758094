import type { Key } from '../../../../core/trees/key.ts';
import type { NodeColor } from '../../../../core/trees/plain.ts';

/**
 * A node as a program holds it at one moment. It never changes. A subtree that a call left alone may be the same object
 * before and after that call, and is then not looked at again.
 */
export interface ReportedNode {
  readonly id: number | string;
  /** A node of a B-tree has several. */
  readonly keys: readonly Key[];
  /** `null` is an empty slot. */
  readonly children: readonly (ReportedNode | null)[];
  readonly color?: NodeColor;
  /** What the node says of itself, where it has such a field. `parent` is an `id`, or `null` for none. */
  readonly height?: number;
  readonly balance?: number;
  readonly parent?: number | string | null;
  /** A child that is not among `children`, because it is already in the tree. */
  readonly tangle?: Pick<ReportedNode, 'id' | 'keys'>;
}

export type ReportedTree = ReportedNode | null;
export type Comparison = (a: Key, b: Key) => number;

/** An `extract` takes out one key that it chooses itself. Without a `key`, any one will do. */
export interface Operation {
  readonly verb: 'insert' | 'delete' | 'extract';
  readonly key?: Key;
  /** The end of the order from which an extract must take. A heap gives up its top. */
  readonly end?: 'least' | 'greatest' | 'top';
}

export const childrenOf = ({ children }: ReportedNode): ReportedNode[] => children.filter((child) => child !== null);

/** Lists parents before their children, without going below a node at which it `stops`. */
export function nodesIn(tree: ReportedTree, stops?: (node: ReportedNode) => boolean): ReportedNode[] {
  const nodes = tree && !stops?.(tree) ? [tree] : [];
  for (const { children } of nodes) for (const child of children) if (child && !stops?.(child)) nodes.push(child);
  return nodes;
}

export function isSameTree(a: ReportedTree, b: ReportedTree): boolean {
  const outlineOf = (tree: ReportedTree): string =>
    JSON.stringify(nodesIn(tree).map(({ keys, color, children }) => [keys.join(), color, children.map(Boolean)]));
  return a === b || outlineOf(a) === outlineOf(b);
}
