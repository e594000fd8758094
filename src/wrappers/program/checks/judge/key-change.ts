import { type Key, Numeral } from '../../../../core/trees/key.ts';
import { nodesIn, type ReportedNode, type ReportedTree } from './reported.ts';

export interface KeyChange {
  readonly added: readonly Key[];
  readonly removed: readonly Key[];
}

/** `2.0` is the key `2`. */
export const identityOf = (key: Key): number | string =>
  !(key instanceof Numeral) ? key : /^-?\d{16,}$/.test(key.text) ? key.text : key.nearest;

const sizes = new WeakMap<ReportedNode, number>();

/** The number of nodes. */
export function sizeOf(tree: ReportedTree): number {
  if (!tree) return 0;
  for (const node of nodesIn(tree, (each) => sizes.has(each)).reverse())
    sizes.set(
      node,
      node.children.reduce((sum, child) => sum + (child ? (sizes.get(child) as number) : 0), 1),
    );
  return sizes.get(tree) as number;
}

/** The keys by which two trees differ. The larger subtree is opened first, so that one which both have is never opened. */
export function keyChange(before: ReportedTree, after: ReportedTree): KeyChange {
  const surplus = new Map<ReportedNode, number>();
  const counts = new Map<number | string, { key: Key; count: number }>();
  const bySize: ReportedNode[] = [];
  const weigh = (node: ReportedTree, count: number): void => {
    if (!node) return;
    if (!surplus.has(node)) {
      const size = sizes.get(node) ?? sizeOf(node);
      let at = bySize.length;
      while (at > 0 && (sizes.get(bySize[at - 1]) as number) > size) at -= 1;
      bySize.splice(at, 0, node);
    }
    surplus.set(node, (surplus.get(node) ?? 0) + count);
  };
  weigh(before, -1);
  weigh(after, 1);
  for (let node = bySize.pop(); node; node = bySize.pop()) {
    const count = surplus.get(node) as number;
    if (count === 0) continue;
    for (const key of node.keys)
      counts.set(identityOf(key), { key, count: (counts.get(identityOf(key))?.count ?? 0) + count });
    for (const child of node.children) weigh(child, count);
  }
  const change = { added: [] as Key[], removed: [] as Key[] };
  for (const { key, count } of counts.values())
    for (let copy = Math.abs(count); copy > 0; copy--) (count > 0 ? change.added : change.removed).push(key);
  return change;
}
