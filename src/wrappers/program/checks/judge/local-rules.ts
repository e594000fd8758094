import type { Key } from '../../../../core/trees/key.ts';
import type { Settings } from '../../../../protocol/settings.ts';
import { sizeOf } from './key-change.ts';
import { type Comparison, childrenOf, type ReportedNode, type ReportedTree } from './reported.ts';

// A type's rules look at a whole tree, which is too slow after each of thousands of calls. These say whether one node
// keeps them, given what is known of its subtrees. They only spare work: the type's own rules have the last word on a
// fault, and put it into words.

export interface Measures {
  /** A leaf has 1. */
  readonly height: number;
  readonly blackHeight: number;
  /** The first and the last key, from left to right. */
  readonly first?: Key;
  readonly last?: Key;
}

export interface Measurer {
  readonly compare: Comparison;
  measure(tree: ReportedTree | undefined): Measures;
}

export type LocalRule = (node: ReportedNode, measurer: Measurer, convention: Settings) => boolean;

/** Equal keys may lie on either side, since a rotation carries them across. */
const isOrdered: LocalRule = ({ keys, children }, { compare, measure }) => {
  const rises = (low?: Key, high?: Key): boolean => low === undefined || high === undefined || compare(low, high) <= 0;
  return keys.every(
    (key, at) =>
      rises(keys[at - 1], key) && rises(measure(children[at]).last, key) && rises(key, measure(children[at + 1]).first),
  );
};

export const searchTree: LocalRule = (node, ...rest) => node.children.length <= 2 && isOrdered(node, ...rest);

export const avlTree: LocalRule = (node, measurer, convention) =>
  searchTree(node, measurer, convention) &&
  Math.abs(measurer.measure(node.children[0]).height - measurer.measure(node.children[1]).height) < 2;

export const redBlackTree: LocalRule = (node, measurer, convention) => {
  const [left, right] = node.children;
  return (
    searchTree(node, measurer, convention) &&
    measurer.measure(left).blackHeight === measurer.measure(right).blackHeight &&
    (node.color !== 'red' || (left?.color !== 'red' && right?.color !== 'red')) &&
    (convention.variant !== 'left-leaning' || right?.color !== 'red')
  );
};

export const heap: LocalRule = (node, { compare }, convention) => {
  const sign = convention.heap === 'max' ? -1 : 1;
  // In a complete tree, the size alone says how many nodes are on the left.
  const size = sizeOf(node);
  const half = 2 ** (30 - Math.clz32(size));
  const onLeft = size === 1 ? 0 : Math.min(size - half, 2 * half - 1);
  return (
    node.children.length <= 2 &&
    sizeOf(node.children[0] ?? null) === onLeft &&
    childrenOf(node).every((child) => sign * compare(child.keys[0], node.keys[0]) >= 0)
  );
};

export const bTree: LocalRule = (node, measurer, convention) => {
  const order = Number(convention.order);
  const children = childrenOf(node);
  const { height } = measurer.measure(children[0]);
  return (
    node.keys.length > 0 &&
    node.keys.length < order &&
    (children.length === 0 || children.length === node.keys.length + 1) &&
    children.every((child) => child.keys.length >= Math.ceil(order / 2) - 1) &&
    children.every((child) => measurer.measure(child).height === height) &&
    isOrdered(node, measurer, convention)
  );
};
