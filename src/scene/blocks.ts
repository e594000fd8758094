import { Field, Flag } from './flat-tree.ts';
import {
  DOT_SIZE,
  isBare,
  isRow,
  levelGapOf,
  marginsOf,
  plainLength,
  type Subject,
  siblingGapOf,
  sizeOf,
} from './footprint.ts';
import { JOINT, type Plan } from './layouts/plan.ts';
import { LAYOUTS } from './layouts/registry.ts';
import type { Size } from './projection.ts';
import { isNode, Kind } from './visible-tree.ts';

// A block is an item with its margins and its rows: what a layout places. Memory that is never written costs nothing,
// so here a number that is nearly always zero is written only where it is not.

/** Every array is by item. */
export interface Boxes {
  readonly width: Uint16Array;
  readonly height: Uint16Array;
  /** The height of the rows that hang under the box, as a card. */
  readonly rowsHeight: Int32Array;
}

interface Blocks {
  readonly plan: Plan;
  /** How far each block's box lies from its left and its top. */
  readonly left: Float64Array;
  readonly top: Float64Array;
}

export function boxesOf(subject: Subject): Boxes {
  const { tree, visible, style } = subject;
  const { count, parent } = visible;
  const [width, height, rowsHeight] = [new Uint16Array(count), new Uint16Array(count), new Int32Array(count)];
  // A node that has only a plain caption is as large as any other whose caption is as long.
  const hasOnlyCaptions = tree.fields <= Field.cells && !tree.fills && !style.cards;
  const byLength: Size[] = [];
  for (let item = 0; item < count; item++) {
    const isUsual = hasOnlyCaptions && isNode(visible, item) && !(tree.flags[visible.box[item]] & Flag.broken);
    const length = isUsual ? plainLength(subject, item) : -1;
    const key = 2 * length + (tree.flags[visible.box[item]] < Flag.red ? 0 : 1);
    if (length >= 0) byLength[key] ??= sizeOf(subject, item);
    const size = length >= 0 ? byLength[key] : sizeOf(subject, item);
    width[item] = size.width;
    height[item] = size.height;
    if (!isRow(subject, item)) continue;
    const { left, right } = marginsOf(subject, item, size.width);
    width[parent[item]] = Math.max(width[parent[item]], Math.ceil(left + size.width + right));
    rowsHeight[parent[item]] += size.height;
  }
  return { width, height, rowsHeight };
}

/** The blocks are the items that are no rows, in their order. `room` is how long a drawing to scale should be. */
export function blocksOf(subject: Subject, { width, height, rowsHeight }: Boxes, room: number): Blocks {
  const { tree, visible, style } = subject;
  const { cards, horizontal } = style;
  const blockOf = new Int32Array(cards ? visible.count : 0);
  const parent = cards ? new Int32Array(visible.count) : visible.parent;
  const flags = new Uint8Array(visible.count);
  const [breadth, length, lefts, tops] = [0, 0, 0, 0].map(() => new Float64Array(visible.count));
  const skew = new Float32Array(visible.count);
  const distance = LAYOUTS[style.layout].toScale ? tree.distance : undefined;
  const branch = distance && new Float64Array(visible.count);
  const gap = siblingGapOf(subject);
  let count = 0;

  for (let item = 0; item < visible.count; item++) {
    if (isRow(subject, item)) continue;
    const block = count++;
    const above = visible.parent[item];
    const box = visible.box[item];
    if (cards) {
      blockOf[item] = block;
      parent[block] = above < 0 ? -1 : blockOf[above];
    }
    const { left, right, top, bottom } = marginsOf(subject, item, width[item]);
    const wide = left + width[item] + right;
    const high = top + height[item] + (cards ? rowsHeight[item] : 0) + bottom;
    const skewed = (horizontal ? top - bottom : left - right) / 2;
    breadth[block] = (horizontal ? high : wide) + gap;
    length[block] = horizontal ? wide : high;
    if (skewed) skew[block] = skewed;
    if (left) lefts[block] = left;
    if (top) tops[block] = top;

    const isOwnEdge = isNode(visible, item) && above >= 0 && isNode(visible, above);
    if (branch && distance) branch[block] = isOwnEdge ? distance[box] - distance[visible.box[above]] : Number.NaN;
    if (wide === DOT_SIZE && high === height[item] && isNode(visible, item) && isBare(subject, item))
      flags[block] = JOINT;
    if (isOwnEdge && !cards && visible.kind[item] !== Kind.sample)
      flags[block] |= tree.flags[box] & (Flag.left | Flag.right);
  }
  const plan = { count, parent, flags, breadth, skew, length, gap: levelGapOf(subject), branch, room };
  return { plan, left: lefts, top: tops };
}
