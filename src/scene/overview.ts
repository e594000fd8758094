import { acrossAt, alongAt, type BoundedScene } from './bounds.ts';
import { DOT_SIZE, marginsOf } from './footprint.ts';
import { GRAIN, Ink } from './ink.ts';
import { LAYOUTS } from './layouts/registry.ts';
import { rounded } from './pen.ts';
import type { Point, Projection } from './projection.ts';
import type { Scene } from './scene.ts';
import { type Line, survey } from './survey.ts';
import { isNode } from './visible-tree.ts';

const MOST_LABELS = 200;
const LABEL_GAP = 2;
/** A box narrower than this would only thicken its edge. */
const LEAST_BOX = 2;

interface Rectangle {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** An item that is drawn with its centre here, and not quite in its place. */
export interface Nudged extends Point {
  readonly item: number;
}

/** Where an item's box is on the screen. It keeps its size as the view zooms out, and hangs from its edge. */
export function centreOf({ x, y, width, height, style }: Scene, projection: Projection, item: number): Point {
  const halfX = style.horizontal ? width[item] / 2 : 0;
  const halfY = style.horizontal ? 0 : height[item] / 2;
  return {
    x: projection.screenX(x[item] - halfX) + halfX * projection.boxScale,
    y: projection.screenY(y[item] - halfY) + halfY * projection.boxScale,
  };
}

/** Whether any of an item's box is in view. */
export function isInView(scene: Scene, projection: Projection, item: number): boolean {
  const { view, boxScale } = projection;
  const { x, y } = centreOf(scene, projection, item);
  const meets = (centre: number, size: number, side: number): boolean =>
    Math.abs(2 * centre - side) < side + size * boxScale;
  return meets(x, scene.width[item], view.width) && meets(y, scene.height[item], view.height);
}

/** The tree's own edges, less those that would add no pixel. */
export function thinnedEdges(scene: BoundedScene, projection: Projection): { lines: Line[]; ink: Ink } {
  const { horizontal, layout } = scene.style;
  const [xAt, yAt] = horizontal ? [alongAt, acrossAt] : [acrossAt, alongAt];
  const isSquare = LAYOUTS[layout].edges === 'elbow' || LAYOUTS[layout].edges === 'hook';
  const ink = new Ink(projection);
  const lines: Line[] = [];
  const line = (from: number, to: number): void => {
    const fromX = projection.screenX(xAt(scene, from));
    const fromY = projection.screenY(yAt(scene, from));
    const toX = projection.screenX(xAt(scene, to));
    const toY = projection.screenY(yAt(scene, to));
    const bendX = isSquare && !horizontal ? toX : fromX;
    const bendY = isSquare && horizontal ? toY : fromY;
    const first = isSquare && ink.stroke(fromX, fromY, bendX, bendY, from);
    if (ink.stroke(bendX, bendY, toX, toY, from) || first) lines.push([from, to]);
  };
  const { parent } = scene.visible;
  survey(scene, projection, GRAIN, { line, item: (item) => void (parent[item] >= 0 && line(parent[item], item)) });
  return { lines, ink };
}

/**
 * As on a map, the most important labels are placed first, and the rest where they touch nothing. The first of `pinned`
 * is not left out where the frame would cut it, but is nudged inside.
 */
export function landmarks(
  scene: BoundedScene,
  projection: Projection,
  { lines, ink }: ReturnType<typeof thinnedEdges>,
  pinned: readonly number[],
): { items: number[]; nudged?: Nudged } {
  const { tree, visible, style } = scene;
  const { view, boxScale } = projection;
  const placed = new Map<number, Rectangle>();
  let nudged: Nudged | undefined;
  // Its own edge, and the ends of its neighbours', meet a box on one side.
  const [insetX, insetY] = style.horizontal ? [GRAIN + 1, 0] : [0, GRAIN + 1];

  const offer = (item: number, overEdges: boolean): void => {
    if (placed.size >= MOST_LABELS || placed.has(item) || !isNode(visible, item)) return;
    const { x, y } = centreOf(scene, projection, item);
    const halfX = (scene.width[item] * boxScale) / 2;
    const halfY = (scene.height[item] * boxScale) / 2;
    if (!overEdges && !ink.isClear(x - halfX + insetX, y - halfY + insetY, x + halfX, y + halfY, item)) return;
    const margins = marginsOf(scene, item, scene.width[item]);
    const left = x - halfX - margins.left * boxScale - LABEL_GAP;
    const right = x + halfX + margins.right * boxScale + LABEL_GAP;
    const top = y - halfY - margins.top * boxScale;
    const bottom = y + halfY + margins.bottom * boxScale + 1;
    const byX = Math.max(-left, Math.min(0, view.width - right));
    const byY = Math.max(-top, Math.min(0, view.height - bottom));
    if (byX || byY) {
      if (item !== pinned[0] || !isInView(scene, projection, item)) return;
      nudged = { item, x: x + byX, y: y + byY };
    }
    for (const other of placed.values()) {
      if (left < other.right && other.left < right && top < other.bottom && other.top < bottom) return;
    }
    placed.set(item, { left: left + byX, top: top + byY, right: right + byX, bottom: bottom + byY });
  };

  for (const item of visible.count > 0 ? [...pinned, 0] : []) offer(item, true);
  const sizeOf = (item: number): number => tree.end[visible.box[item]] - visible.box[item];
  const isNamed = (item: number): boolean => scene.width[item] > DOT_SIZE;
  const named = [...new Set(lines.flat())].filter(isNamed);
  const ends = tree.nodeSize ? uncrowded(scene, projection, named) : named;
  for (const item of ends.sort((a, b) => sizeOf(b) - sizeOf(a) || a - b)) offer(item, false);
  return { items: [...placed.keys()].sort((a, b) => a - b), nudged };
}

/** The items whose card would not hide the plain box of a neighbour on their level. */
function uncrowded(scene: Scene, projection: Projection, items: readonly number[]): number[] {
  const { tree, visible, style } = scene;
  const [places, sizes, scale] = style.horizontal
    ? [scene.y, scene.height, projection.scaleY]
    : [scene.x, scene.width, projection.scaleX];
  const depthOf = (item: number): number => tree.depth[visible.box[item]];
  const hides = (item: number, other: number): boolean =>
    depthOf(item) === depthOf(other) &&
    2 * Math.abs(places[item] - places[other]) * scale < sizes[item] * (projection.boxScale + scale);
  const levels = items.toSorted((a, b) => depthOf(a) - depthOf(b) || a - b);
  return levels.filter((item, at) => !hides(item, levels[at - 1]) && !hides(item, levels[at + 1]));
}

/** Path data for the nodes at the ends of `lines`, less the `labelled`, as empty boxes that shrink with the tree. */
export function plainBoxesPath(
  scene: Scene,
  projection: Projection,
  lines: readonly Line[],
  labelled: readonly number[],
): string {
  const { horizontal } = scene.style;
  const scale = Math.min(projection.scaleX, projection.scaleY);
  let path = '';
  for (const item of new Set(lines.flat())) {
    // One axis shrinks far more than the other. A box that kept its shape would be a speck.
    const side = Math.max(scene.width[item], scene.height[item]) * scale;
    const width = rounded(Math.min(side, scene.width[item] * projection.scaleX));
    const height = rounded(Math.min(side, scene.height[item] * projection.scaleY));
    if (Math.min(width, height) < LEAST_BOX || labelled.includes(item) || !isInView(scene, projection, item)) continue;
    const { x, y } = centreOf(scene, projection, item);
    const left = x - (horizontal ? scene.width[item] * projection.boxScale : width) / 2;
    const top = y - (horizontal ? height : scene.height[item] * projection.boxScale) / 2;
    path += `M${rounded(left)} ${rounded(top)}h${width}v${height}h${-width}Z`;
  }
  return path;
}
