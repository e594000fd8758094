import type { FlatTree } from './flat-tree.ts';

/**
 * The unfolded nodes, level by level. Within a level they are in order both by preorder index and by position
 * on the canvas, in every layout. So "what is in view" is a binary search, and the descendants of a run of
 * neighbours are one run on each level below.
 */
export interface Levels {
  readonly count: number;
  /** Node indexes. A place in this array is called a rank. */
  readonly order: Int32Array;
  /** The first rank of each level, and one to close. */
  readonly start: Int32Array;
  /** By rank: the rank of the first child, or where it would be. */
  readonly childStart: Int32Array;
  /** By rank: the sum of subtree sizes before it. It may wrap; differences are still right. */
  readonly sizeBefore: Uint32Array;
}

/** The ranks from `from` up to, but not including, `to`. */
export interface Run {
  readonly from: number;
  readonly to: number;
}

/** Breadth-first search, with `order` as its queue. */
export function levelsOf(tree: FlatTree, folded: Uint8Array): Levels {
  const order = new Int32Array(tree.count);
  const childStart = new Int32Array(tree.count + 1);
  const sizeBefore = new Uint32Array(tree.count + 1);
  const start: number[] = [];
  let filled = 0;
  for (let root = 0; root < tree.count; root = tree.end[root]) order[filled++] = root;
  for (let rank = 0; rank < filled; rank++) {
    const index = order[rank];
    if (tree.depth[index] === start.length) start.push(rank);
    childStart[rank] = filled;
    sizeBefore[rank + 1] = sizeBefore[rank] + tree.size[index];
    if (folded[index]) continue;
    for (let child = index + 1; child < tree.end[index]; child = tree.end[child]) order[filled++] = child;
  }
  childStart[filled] = filled;
  start.push(filled);
  return {
    count: start.length - 1,
    order: order.subarray(0, filled),
    start: new Int32Array(start),
    childStart,
    sizeBefore,
  };
}

/** The first number from `from` up to `to` that passes a test which, once true, stays true; else `to`. */
export function firstWhere(from: number, to: number, passes: (at: number) => boolean): number {
  let low = from;
  let high = to;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The rank of the first node on `level` whose preorder index is at least `index`. */
export function rankFrom(levels: Levels, level: number, index: number): number {
  return firstWhere(levels.start[level], levels.start[level + 1], (rank) => levels.order[rank] >= index);
}

export function descendantsOn(tree: FlatTree, levels: Levels, run: Run, level: number): Run {
  if (level >= levels.count) return { from: 0, to: 0 };
  return {
    from: rankFrom(levels, level, levels.order[run.from]),
    to: rankFrom(levels, level, tree.end[levels.order[run.to - 1]]),
  };
}

export function childrenOf(levels: Levels, run: Run): Run {
  return { from: levels.childStart[run.from], to: levels.childStart[run.to] };
}

/** The nodes of a run, with all their descendants. */
export function sizeOf(levels: Levels, run: Run): number {
  return (levels.sizeBefore[run.to] - levels.sizeBefore[run.from]) >>> 0;
}
