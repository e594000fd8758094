import { Flag, type FlatTree, labelAt } from './flat-tree.ts';
import { NARROW, widthOf } from './metrics.ts';
import type { Size } from './projection.ts';

// The measures of the book style. All circles of a figure have one size, as they do in print.

/** A circle holds a label of up to so many narrow characters, and is never made for fewer than `least`. */
const IN_CIRCLE = { least: 2, most: 3 };
/** The first nodes decide the size of the circles. A later label that is too long for it gets an oval. */
const MOST_MEASURED = 2_000;
/** An empty subtree is a small square, as Knuth draws an external node. */
export const EMPTY_SIZE: Size = { width: 11, height: 11 };

/** How wide a label the circles of this tree hold. */
export function circleRoomIn(tree: FlatTree): number {
  let room = IN_CIRCLE.least * NARROW;
  for (let box = 0; box < Math.min(tree.count, MOST_MEASURED); box++) {
    const width = widthOf(labelAt(tree, box));
    if (width > room && width <= IN_CIRCLE.most * NARROW && !(tree.flags[box] & Flag.hasValue)) room = width;
  }
  return room;
}

/** The triangle of a closed subtree, which holds a count of this width near its base. */
export function triangleSizeOf(count: number, horizontal: boolean): Size {
  return horizontal ? { width: count + 22, height: 24 } : { width: Math.round(1.4 * count) + 2, height: 42 };
}
