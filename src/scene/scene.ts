import { type FlatTree, hasBadge, hasChildren } from './flat-tree.ts';
import { layoutInorder } from './layout-inorder.ts';
import { layoutTidy } from './layout-tidy.ts';
import { type Levels, levelsOf, rankFrom } from './levels.ts';
import { BOX_HEIGHT } from './metrics.ts';

/** How a tree is drawn, whatever its type. */
export interface DrawOptions {
  /** Default `top-down`. */
  readonly orientation?: 'top-down' | 'left-right';
  /** Default `auto`: tidy, and in-order for very large trees. */
  readonly layout?: 'auto' | 'tidy' | 'inorder';
  /** Draw empty subtrees as `*` boxes. */
  readonly showEmpty?: boolean;
}

/** Past this many nodes the automatic layout is the in-order one. */
const LARGEST_AUTOMATIC_TIDY = 5_000;

/**
 * A tree with its positions. "Across" runs through a level and "along" from the root to the leaves, so that
 * only the last step to the screen knows the orientation. Both begin at 0.
 */
export interface Scene {
  readonly tree: FlatTree;
  readonly levels: Levels;
  readonly horizontal: boolean;
  readonly folded: Uint8Array;
  /** By node: its centre. Doubles, which stay exact to a fraction of a pixel at any size. */
  readonly across: Float64Array;
  /** By level: where its boxes begin, with one more to close. */
  readonly along: Float64Array;
  /** Between the deepest box of one level and the next level. */
  readonly levelGap: number;
  readonly breadth: number;
  readonly length: number;
}

export function sizeAcross(scene: Pick<Scene, 'tree' | 'horizontal'>, index: number): number {
  return scene.horizontal ? BOX_HEIGHT : scene.tree.width[index];
}

export function sizeAlong(scene: Pick<Scene, 'tree' | 'horizontal'>, index: number): number {
  return scene.horizontal ? scene.tree.width[index] : BOX_HEIGHT;
}

/** `foldedIds` are the ids of the collapsed nodes. */
export function layOut(tree: FlatTree, options: DrawOptions = {}, foldedIds: ReadonlySet<number> = new Set()): Scene {
  const horizontal = options.orientation === 'left-right';
  const shape = { tree, horizontal };
  const folded = new Uint8Array(tree.count);
  if (foldedIds.size > 0) {
    for (let index = 0; index < tree.count; index++) {
      if (hasChildren(tree, index) && foldedIds.has(tree.id[index])) folded[index] = 1;
    }
  }
  const levels = levelsOf(tree, folded);

  const roomOf = (index: number): number =>
    horizontal ? BOX_HEIGHT + 8 : tree.width[index] + (hasBadge(tree, index) ? 30 : tree.binary ? 20 : 12);
  const automatic = tree.nodeCount > LARGEST_AUTOMATIC_TIDY ? 'inorder' : 'tidy';
  const layout = options.layout === undefined || options.layout === 'auto' ? automatic : options.layout;
  const across = (layout === 'tidy' ? layoutTidy : layoutInorder)(tree, levels, roomOf);

  const levelGap = (horizontal ? 52 : 34) + (tree.binary ? 0 : 18);
  const along = new Float64Array(levels.count + 1);
  let least = Infinity;
  let most = -Infinity;
  for (let level = 0; level < levels.count; level++) {
    const first = levels.order[levels.start[level]];
    const last = levels.order[levels.start[level + 1] - 1];
    least = Math.min(least, across[first] - sizeAcross(shape, first) / 2);
    most = Math.max(most, across[last] + sizeAcross(shape, last) / 2);
    let deepest = sizeAlong(shape, first);
    for (let rank = levels.start[level]; horizontal && rank < levels.start[level + 1]; rank++) {
      deepest = Math.max(deepest, sizeAlong(shape, levels.order[rank]));
    }
    along[level + 1] = along[level] + deepest + levelGap;
  }
  for (let index = 0; index < tree.count; index++) across[index] -= least;

  const breadth = Math.max(1, most - least);
  const length = Math.max(1, along[levels.count] - levelGap);
  return { tree, levels, horizontal, folded, across, along, levelGap, breadth, length };
}

/** False for a node inside a collapsed one. */
export function isShown({ tree, levels }: Scene, index: number): boolean {
  if (index < 0 || index >= tree.count || tree.depth[index] >= levels.count) return false;
  return levels.order[rankFrom(levels, tree.depth[index], index)] === index;
}
