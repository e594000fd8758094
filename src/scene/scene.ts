import { Flag, type FlatTree } from './flat-tree.ts';
import { foldedBy } from './folds.ts';
import {
  isBare,
  isRow,
  levelGapOf,
  marginsOf,
  plainLength,
  ROOMY,
  type Subject,
  siblingGapOf,
  sizeOf,
} from './footprint.ts';
import { JOINT, type Plan } from './layouts/plan.ts';
import { LAYOUTS } from './layouts/registry.ts';
import type { Size } from './projection.ts';
import { type Display, PAGE_WIDTH, stylesFor } from './style.ts';
import { allVisible, isNode, Kind } from './visible-tree.ts';

/** Room for the scale bar, beside the last tip. */
export const SCALE_BAR_ROOM = { horizontal: 24, vertical: 72 } as const;

/** A visible tree with its positions, which begin at 0. Every array is by item. */
export interface Scene extends Subject {
  /** The centre of the item's own box. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly width: Uint16Array;
  readonly height: Uint16Array;
  /** The height of the rows that hang under the box, as a card. */
  readonly rowsHeight: Int32Array;
  readonly size: Size;
  /** The length of one unit of branch length, in a drawing to scale. */
  readonly unit?: number;
}

type Boxes = Pick<Scene, 'width' | 'height' | 'rowsHeight'>;

/** `room` is how long a drawing to scale should be. */
export function layOut(subject: Subject, room: number = PAGE_WIDTH): Scene {
  const { tree, visible, style, spacing } = subject;
  const { horizontal } = style;
  const boxes = measure(subject);
  const { width, height, rowsHeight } = boxes;
  const x = new Float64Array(visible.count);
  const y = new Float64Array(visible.count);
  const { plan, blockOf } = planOf(subject, boxes, { x, y }, room);
  const { across, along, unit } = LAYOUTS[style.layout].place(plan);

  const gap = siblingGapOf(subject);
  let least = Infinity;
  let most = -Infinity;
  let length = 1;
  for (let block = 0; block < plan.count; block++) {
    const half = (plan.breadth[block] - gap) / 2;
    across[block] -= half;
    least = Math.min(least, across[block]);
    most = Math.max(most, across[block] + 2 * half);
    length = Math.max(length, along[block] + plan.length[block]);
  }
  const [lefts, tops] = horizontal ? [along, across] : [across, along];
  const rowsPlaced = new Int32Array(style.cards ? visible.count : 0);
  for (let item = 0; item < visible.count; item++) {
    const block = blockOf[item];
    const card = visible.parent[item];
    if (block >= 0) {
      x[item] += lefts[block] - (horizontal ? 0 : least);
      y[item] += tops[block] - (horizontal ? least : 0);
    } else {
      width[item] = width[card];
      x[item] = x[card];
      y[item] = y[card] + height[card] / 2 + rowsPlaced[card] + height[item] / 2;
      rowsPlaced[card] += height[item];
    }
  }

  const scaleBar = unit === undefined ? 0 : SCALE_BAR_ROOM[horizontal ? 'horizontal' : 'vertical'];
  const breadth = Math.max(1, most - least) + scaleBar;
  const size = horizontal ? { width: length, height: breadth } : { width: breadth, height: length };
  return { tree, visible, style, spacing, x, y, width, height, rowsHeight, size, unit };
}

/** A part of a tree, and the style in which it is shown. */
export type Excerpt = Pick<Subject, 'visible' | 'style'>;

/** Every node that is not collapsed, as for a page. */
export function unfolded(tree: FlatTree, display: Display, mostChildren?: number): Excerpt {
  return {
    visible: allVisible(tree, foldedBy(tree, display), mostChildren),
    style: stylesFor(tree, display, PAGE_WIDTH)[0],
  };
}

export function layOutWhole(tree: FlatTree, display: Display): Scene {
  return layOut({ tree, ...unfolded(tree, display), spacing: ROOMY });
}

function measure(subject: Subject): Boxes {
  const { count, parent } = subject.visible;
  const boxes = { width: new Uint16Array(count), height: new Uint16Array(count), rowsHeight: new Int32Array(count) };
  for (let item = 0; item < count; item++) {
    const { width, height } = sizeOf(subject, item);
    boxes.width[item] = width;
    boxes.height[item] = height;
    if (!isRow(subject, item)) continue;
    const { left, right } = marginsOf(subject, item, width);
    boxes.width[parent[item]] = Math.max(boxes.width[parent[item]], Math.ceil(left + width + right));
    boxes.rowsHeight[parent[item]] += height;
  }
  return boxes;
}

/** A block is an item with its margins and its rows. Puts each box's centre within its block into `centres`. */
function planOf(
  subject: Subject,
  { width, height, rowsHeight }: Boxes,
  centres: Pick<Scene, 'x' | 'y'>,
  room: number,
): { plan: Plan; blockOf: Int32Array } {
  const { tree, visible, style } = subject;
  const blockOf = new Int32Array(visible.count).fill(-1);
  const parent = new Int32Array(visible.count);
  const flags = new Uint8Array(visible.count);
  const breadth = new Float64Array(visible.count);
  const skew = new Float32Array(visible.count);
  const length = new Float64Array(visible.count);
  const distance = LAYOUTS[style.layout].toScale ? tree.distance : undefined;
  const branch = distance && new Float64Array(visible.count).fill(Number.NaN);
  const gap = siblingGapOf(subject);
  let count = 0;

  for (let item = 0; item < visible.count; item++) {
    if (isRow(subject, item)) continue;
    const block = count++;
    const above = visible.parent[item];
    const box = visible.box[item];
    blockOf[item] = block;
    parent[block] = above < 0 ? -1 : blockOf[above];
    const { left, right, top, bottom } = marginsOf(subject, item, width[item]);
    const wide = left + width[item] + right;
    const high = top + height[item] + rowsHeight[item] + bottom;
    breadth[block] = (style.horizontal ? high : wide) + gap;
    skew[block] = (style.horizontal ? top - bottom : left - right) / 2;
    length[block] = style.horizontal ? wide : high;
    centres.x[item] = left + width[item] / 2;
    centres.y[item] = top + height[item] / 2;
    if (!isNode(visible, item)) continue;

    const isAlone = wide === width[item] && high === height[item];
    if (isAlone && isBare(subject, item) && plainLength(subject, item) === 0) flags[block] = JOINT;
    if (above < 0 || !isNode(visible, above)) continue;
    if (!style.cards && visible.kind[item] !== Kind.sample) flags[block] |= tree.flags[box] & (Flag.left | Flag.right);
    if (branch && distance) branch[block] = distance[box] - distance[visible.box[above]];
  }
  return { plan: { count, parent, flags, breadth, skew, length, gap: levelGapOf(subject), branch, room }, blockOf };
}
