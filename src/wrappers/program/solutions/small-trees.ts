import type { SeededRandom } from '../../../core/seeded-random.ts';
import type { Datum } from './datum.ts';
import { addNodes, datumOf, isNode, type NodeRow, type NodeShape, type Passed } from './nodes.ts';

/** A tree that is made up to try a solution on. It is small, so it is recursed over. */
export type SmallTree = { readonly value: Datum; readonly left: SmallTree; readonly right: SmallTree } | null;

export type Order = 'preorder' | 'inorder' | 'postorder';

export function valuesOf(tree: SmallTree, order: Order = 'inorder'): Datum[] {
  if (!tree) return [];
  const parts = [valuesOf(tree.left, order), valuesOf(tree.right, order)];
  return parts.toSpliced(['preorder', 'inorder', 'postorder'].indexOf(order), 0, [tree.value]).flat();
}

export const subtreesOf = (tree: SmallTree): NonNullable<SmallTree>[] =>
  tree ? [tree, ...subtreesOf(tree.left), ...subtreesOf(tree.right)] : [];

/** The sum of each path that begins at the root. */
export const pathSums = (tree: SmallTree): number[] =>
  tree ? [0, ...pathSums(tree.left), ...pathSums(tree.right)].map((sum) => sum + Number(tree.value)) : [];

export function shapesOf(size: number): SmallTree[] {
  if (size === 0) return [null];
  return Array.from({ length: size }, (_, at) =>
    shapesOf(at).flatMap((left) => shapesOf(size - 1 - at).map((right) => ({ value: 0, left, right }))),
  ).flat();
}

export function randomShape(size: number, random: SeededRandom): SmallTree {
  if (size === 0) return null;
  const left = random.between(0, size - 1);
  return { value: 0, left: randomShape(left, random), right: randomShape(size - 1 - left, random) };
}

/** The same shape with these values, in order. It uses up the list. */
export function filled(shape: SmallTree, values: Datum[]): SmallTree {
  return shape && { left: filled(shape.left, values), value: values.shift() ?? 0, right: filled(shape.right, values) };
}

export const mirrored = (tree: SmallTree): SmallTree =>
  tree && { ...tree, left: mirrored(tree.right), right: mirrored(tree.left) };

/** Each tree that is left when a node gives its place to one of its subtrees, or to nothing. */
export function smallerThan(tree: SmallTree): SmallTree[] {
  if (!tree) return [];
  const inLeft = smallerThan(tree.left).map((left) => ({ ...tree, left }));
  const inRight = smallerThan(tree.right).map((right) => ({ ...tree, right }));
  return [null, tree.left, tree.right, ...inLeft, ...inRight];
}

/** In an n-ary tree, `left` is the first child and `right` the next sibling. So its root must have no `right`. */
export function levelOrder(tree: SmallTree, shape: NodeShape): Datum[] {
  const table: NodeRow[] = [];
  const row = (first: SmallTree): Passed[] => (first ? [add(first), ...row(first.right)] : []);
  function add(node: SmallTree): Passed {
    if (!node) return null;
    const links: NodeRow['links'] =
      shape === 'n-ary' ? { children: row(node.left) } : { left: add(node.left), right: add(node.right) };
    return { node: table.push({ value: node.value, links }) - 1 };
  }
  return (datumOf(add(tree), table, 'tree') ?? []) as Datum[];
}

/** Reads a list in level order, which must be short. */
export function smallTreeOf(items: readonly Datum[], shape: NodeShape): SmallTree {
  const table: NodeRow[] = [];
  function read([first, ...siblings]: readonly (Passed | undefined)[]): SmallTree {
    if (!isNode(first)) return null;
    const { value, links } = table[first.node];
    const [left, right] = shape === 'n-ary' ? [links.children as Passed[], siblings] : [[links.left], [links.right]];
    return { value: value as Datum, left: read(left), right: read(right) };
  }
  return read([addNodes(table, items, shape, '')]);
}
