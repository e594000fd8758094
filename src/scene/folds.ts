import type { FlatTree } from './flat-tree.ts';
import { hasChildren } from './relatives.ts';

/** What the user has collapsed. It is no list of the collapsed nodes, since "collapse all" may mean a million. */
export interface Folds {
  /** Nodes this far below the root, and deeper ones, start collapsed. */
  readonly depth?: number;
  /** The ids of the nodes that are the other way than `depth` has them. */
  readonly toggled?: readonly number[];
}

export type IsFolded = (box: number) => boolean;

export function hasFolds({ depth, toggled }: Folds): boolean {
  return depth !== undefined || !!toggled?.length;
}

export function foldedBy(tree: FlatTree, { depth = Infinity, toggled = [] }: Folds): IsFolded {
  const ids = new Set(toggled);
  return (box) =>
    box >= 0 && tree.depth[box] >= depth !== (ids.size > 0 && ids.has(tree.id[box])) && hasChildren(tree, box);
}

/** The toggled ids, once these boxes are all collapsed or all expanded. */
export function withFolded(tree: FlatTree, folds: Folds, boxes: readonly number[], folded: boolean): number[] {
  const ids = new Set(folds.toggled);
  for (const box of boxes) {
    if (tree.depth[box] >= (folds.depth ?? Infinity) === folded) ids.delete(tree.id[box]);
    else ids.add(tree.id[box]);
  }
  return [...ids];
}

/** The collapsed ancestors of a box, the highest last. */
export function foldsAbove(tree: FlatTree, folds: Folds, box: number): number[] {
  const hiding: number[] = [];
  // With nothing collapsed, a deep node costs no climb.
  if (box < 0 || !hasFolds(folds)) return hiding;
  const isFolded = foldedBy(tree, folds);
  for (let at = tree.parent[box]; at >= 0; at = tree.parent[at]) if (isFolded(at)) hiding.push(at);
  return hiding;
}
