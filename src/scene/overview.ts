import { withCommas } from '../core/text.ts';
import type { Frame, Summary } from './frame.ts';
import { BOX_HEIGHT, SMALL_FONT_SIZE } from './metrics.ts';
import type { Point, Projection } from './projection.ts';
import { summarise } from './summarise.ts';

/** About the width of a summary, in pixels: room for its size. */
const GRAIN = 84;
/** Keeps the labels of an overview at 12 px. */
const LANDMARK_SCALE = 0.82;
const MOST_LANDMARKS = 120;

/** 1234 as "1,234", 12345 as "12k", 1234567 as "1.2M". */
export function shortCount(count: number): string {
  if (count < 1e4) return withCommas(count);
  return count < 999_500 ? `${Math.round(count / 1e3)}k` : `${(count / 1e6).toFixed(1)}M`;
}

/** A zoomed-out frame. As on a map, the most important labels are placed first, and the rest if there is room. */
export function overviewOf(projection: Projection, pinned: readonly number[]): Frame {
  const { tree } = projection.scene;
  const { nodes, tops, edges, summaries } = summarise(projection, GRAIN);
  const claim = spaceClaimer(projection);
  const boxes = new Set<number>();
  const offerBox = (index: number, force = false): void => {
    if (boxes.has(index) || boxes.size >= MOST_LANDMARKS) return;
    const width = tree.width[index] * LANDMARK_SCALE;
    if (claim(projection.centreOf(index), width + 6, BOX_HEIGHT * LANDMARK_SCALE + 4, force)) boxes.add(index);
  };

  for (const index of pinned) offerBox(index, index === pinned[0]);
  if (tree.count > 0) offerBox(0);
  for (const summary of summaries.toSorted((a, b) => b.nodeCount - a.nodeCount)) {
    const width = shortCount(summary.nodeCount).length * SMALL_FONT_SIZE * 0.62 + 4;
    summary.labelAt = labelSpots(summary, width).find((spot) => claim(spot, width, SMALL_FONT_SIZE + 2, false));
  }
  for (const index of [...nodes, ...tops]) offerBox(index);

  const dots = nodes.filter((index) => !boxes.has(index));
  return { boxes: [...boxes], boxScale: LANDMARK_SCALE, edges, overview: true, dots, summaries };
}

/** Inside the shape if it is large enough, else next to it. */
function labelSpots({ outline }: Summary, width: number): Point[] {
  let x = 0;
  let y = 0;
  let top = Infinity;
  let bottom = -Infinity;
  let left = Infinity;
  let right = -Infinity;
  for (const point of outline) {
    x += point.x / outline.length;
    y += point.y / outline.length;
    top = Math.min(top, point.y);
    bottom = Math.max(bottom, point.y);
    left = Math.min(left, point.x);
    right = Math.max(right, point.x);
  }
  const outside = [
    { x, y: bottom + SMALL_FONT_SIZE },
    { x: right + width / 2 + 4, y },
  ];
  if (bottom - top < 3 * SMALL_FONT_SIZE) return outside;
  if (right - left <= width) return [...outside, { x, y }];
  // A slanting chain is wide and tall, but has no inside. An outline runs down one side and up the other.
  const [side, opposite] = [outline[outline.length >> 2], outline[outline.length - 1 - (outline.length >> 2)]];
  const slender = Math.hypot(side.x - opposite.x, side.y - opposite.y) < 3;
  return [{ x: slender ? x + width / 2 + 18 : x, y }, ...outside];
}

type Claim = (centre: Point, width: number, height: number, force: boolean) => boolean;

/** Hands out rectangles of the view that do not overlap. */
function spaceClaimer({ view }: Projection): Claim {
  const taken: (Point & { width: number; height: number })[] = [];
  return ({ x, y }, width, height, force) => {
    if (x < -width || y < -height || x > view.width + width || y > view.height + height) return false;
    const overlaps = (other: (typeof taken)[number]): boolean =>
      2 * Math.abs(other.x - x) < other.width + width && 2 * Math.abs(other.y - y) < other.height + height;
    if (!force && taken.some(overlaps)) return false;
    taken.push({ x, y, width, height });
    return true;
  };
}
