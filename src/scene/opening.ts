import {
  ancestorAt,
  childCount,
  endOf,
  type FlatTree,
  hasChildren,
  labelAt,
  nodesBetween,
  siblingOf,
} from './flat-tree.ts';
import type { IsFolded } from './folds.ts';
import { Kind, type VisibleTree, VisibleTreeBuilder } from './visible-tree.ts';

/** More items than any screen holds, and few enough for the DOM. */
export const MOST_ITEMS = 900;

/** Siblings from `first` to `last`. */
export interface Run {
  readonly first: number;
  readonly last: number;
}

/** Which nodes are open. The box -1 stands above the roots. */
export interface Opening {
  /** Maps each open box to the children that it shows. */
  readonly runs: ReadonlyMap<number, Run>;
  /** The highest box on the unbroken path to the focus. Unless it is -1, a gap stands above it. */
  readonly top: number;
  /** The root is shown above the gap. */
  readonly rooted: boolean;
}

/** Which way a run grows from the child that it must hold. */
export type Lean = 'forward' | 'back' | 'both';

export function runAround(tree: FlatTree, child: number, length: number, lean: Lean): Run {
  let first = child;
  let last = child;
  for (let taken = 1; taken < length; taken++) {
    const forward = lean === 'both' ? taken % 2 === 1 : lean === 'forward';
    const after = siblingOf(tree, last, true);
    const before = forward && after >= 0 ? -1 : siblingOf(tree, first, false);
    if (before >= 0) first = before;
    else if (after >= 0) last = after;
  }
  // "1 more" would take the room of the one itself.
  if (tree.ordinal[first] === 1) first = tree.parent[first] + 1;
  const after = siblingOf(tree, last, true);
  return { first, last: after >= 0 && siblingOf(tree, after, true) < 0 ? after : last };
}

export function boxesOf(tree: FlatTree, { first, last }: Run): number[] {
  const boxes: number[] = [];
  for (let box = first; box <= last; box = tree.end[box]) boxes.push(box);
  return boxes;
}

/** With `samples`, a closed clade that has no name shows one of its tips. `undefined` if there are too many items. */
export function visibleTreeOf(
  tree: FlatTree,
  opening: Opening,
  isFolded: IsFolded,
  samples: boolean,
): VisibleTree | undefined {
  const { runs, top, rooted } = opening;
  let most = 4;
  for (const { first, last } of runs.values()) most += 2 * (tree.ordinal[last] - tree.ordinal[first] + 2);
  const builder = new VisibleTreeBuilder(Math.min(MOST_ITEMS, most));
  let partial = top >= 0;

  // It recurses over what is open, which `MOST_ITEMS` bounds, and not over the tree.
  const addRun = (box: number, item: number, { first, last }: Run): void => {
    const [earlier, after] = [siblingOf(tree, first, false), siblingOf(tree, last, true)];
    partial ||= earlier >= 0 || after >= 0;
    if (earlier >= 0) builder.add(Kind.earlier, earlier, item, nodesBetween(tree, box + 1, first), tree.ordinal[first]);
    for (let child = first; child <= last; child = tree.end[child]) addNode(child, item);
    if (after < 0) return;
    const hidden = nodesBetween(tree, after, endOf(tree, box));
    builder.add(Kind.later, after, item, hidden, childCount(tree, box) - tree.ordinal[after]);
  };
  const addNode = (box: number, above: number): void => {
    const run = runs.get(box);
    if (run || !hasChildren(tree, box)) {
      const item = builder.add(Kind.open, box, above);
      if (run) addRun(box, item, run);
      return;
    }
    const tip = tree.end[box] - 1;
    partial ||= !isFolded(box);
    if (samples && !isFolded(box) && !/\p{L}/u.test(labelAt(tree, box))) {
      builder.add(Kind.sample, tip, builder.add(Kind.open, box, above), nodesBetween(tree, box + 1, tip));
    } else builder.add(Kind.closed, box, above, nodesBetween(tree, box + 1, tip + 1));
  };

  const roots = runs.get(-1);
  if (top >= 0) {
    const root = rooted ? builder.add(Kind.open, ancestorAt(tree, top, 0), -1) : -1;
    const hidden = tree.nodeCount - nodesBetween(tree, top, tree.end[top]) - (root + 1);
    addNode(top, builder.add(Kind.gap, tree.parent[top], root, hidden, tree.depth[top] - (root + 1)));
  } else if (roots) addRun(-1, -1, roots);
  return builder.finish(partial);
}
