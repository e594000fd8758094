import { Flag } from '../flat-tree.ts';
import type { Block } from './plan.ts';
import { COUSIN_GAP, placeholderBreadth, ROOT_GAP } from './tidy.ts';

// The tidy layout pushes subtrees together until their contours touch, and no subtree changes within. So the size of a
// drawing follows from contours alone, and after one node opens, only those on its path need to be joined again. That is
// how a canvas can try a hundred openings in the time of a few layouts. A test holds the result to the real layout.
// The other layouts are quick, and have only a least breadth, which spares them the openings that cannot fit.

/** A subtree as its neighbours meet it. Places are across, from the middle of its root's box. */
export interface Contour {
  /** Three numbers for each level: where its blocks begin and end, and the length of the longest. */
  readonly levels: readonly number[];
  /** How far its blocks reach, without the placeholders and the room round a root. */
  readonly least: number;
  readonly most: number;
  readonly root: Block;
}

/** Makes a block's contour from those of its children. `gap` parts the levels. */
export type Join = (root: Block, children: readonly Contour[], gap: number, isRoot: boolean) => Contour;

const [START, END, LENGTH, LEVEL] = [0, 1, 2, 3];
/** A forest hangs from this. */
const NO_BLOCK: Block = { flags: 0, breadth: 0, skew: 0, length: 0 };

/** Packs the children in a row, with the root between the first and the last. */
export function joinTidily(root: Block, children: readonly Contour[], gap: number, isRoot: boolean): Contour {
  const side = children.length === 1 ? children[0].root.flags : 0;
  const row = side & (Flag.left | Flag.right) ? withPlaceholder(children[0], gap) : children;
  const half = root.breadth / 2;
  const room = half + (isRoot && row.length > 0 ? ROOT_GAP / 2 : 0);
  const levels = [-root.skew - room, -root.skew + room, root.length];
  let least = Infinity;
  let most = -Infinity;
  let shift = 0;
  for (let child = 0; child < row.length; child++) {
    const next = row[child].levels;
    const shared = Math.min(next.length, levels.length - LEVEL);
    if (child > 0) shift = levels[LEVEL + END] - next[START];
    for (let at = LEVEL; at < shared; at += LEVEL)
      shift = Math.max(shift, levels[LEVEL + at + END] + COUSIN_GAP * gap - next[at + START]);
    for (let at = 0; at < shared; at += LEVEL) {
      levels[LEVEL + at + END] = next[at + END] + shift;
      if (next[at + LENGTH] > levels[LEVEL + at + LENGTH]) levels[LEVEL + at + LENGTH] = next[at + LENGTH];
    }
    for (let at = shared; at < next.length; at += LEVEL)
      levels.push(next[at + START] + shift, next[at + END] + shift, next[at + LENGTH]);
    least = Math.min(least, row[child].least + shift);
    most = Math.max(most, row[child].most + shift);
  }
  const middle = shift / 2;
  for (let at = LEVEL; at < levels.length; at += LEVEL) {
    levels[at + START] -= middle;
    levels[at + END] -= middle;
  }
  least = Math.min(least - middle, -root.skew - half);
  return { levels, least, most: Math.max(most - middle, -root.skew + half), root };
}

/** Each leaf takes a lane of its own. */
export function joinLeaves(root: Block, children: readonly Contour[]): Contour {
  return joinRows(children.length > 0 ? NO_BLOCK : root, children);
}

/** Each block takes a lane of its own. */
export function joinRows(root: Block, children: readonly Contour[]): Contour {
  return { levels: [], least: 0, most: children.reduce((sum, { most }) => sum + most, root.breadth), root };
}

/** The breadth of a forest, with the gap that each block has to its neighbour, and its length. */
export function extentOf(join: Join, roots: readonly Contour[], gap: number): { across: number; along: number } {
  const { least, most, levels } = roots.length === 1 ? roots[0] : join(NO_BLOCK, roots, gap, false);
  let along = -gap;
  for (let at = roots.length === 1 ? 0 : LEVEL; at < levels.length; at += LEVEL) along += gap + levels[at + LENGTH];
  return { across: most - least, along };
}

function withPlaceholder(child: Contour, gap: number): Contour[] {
  const { root } = child;
  const half = placeholderBreadth(root.breadth, gap) / 2;
  const placeholder = { levels: [-root.skew - half, -root.skew + half, 0], least: Infinity, most: -Infinity, root };
  return root.flags & Flag.left ? [child, placeholder] : [placeholder, child];
}
