import { acrossAt, alongAt, type BoundedScene } from './bounds.ts';
import { DOT_SIZE, marginsOf } from './footprint.ts';
import { GRAIN, Ink } from './ink.ts';
import { LAYOUTS } from './layouts/registry.ts';
import type { Point, Projection } from './projection.ts';
import type { Scene } from './scene.ts';
import { type Line, survey } from './survey.ts';
import { isNode } from './visible-tree.ts';

const MOST_LABELS = 200;
const LABEL_GAP = 2;

interface Rectangle {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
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

/** As on a map, the most important labels are placed first, and the rest where they touch nothing. */
export function landmarks(
  scene: BoundedScene,
  projection: Projection,
  { lines, ink }: ReturnType<typeof thinnedEdges>,
  pinned: readonly number[],
): number[] {
  const { tree, visible, style } = scene;
  const { view, boxScale } = projection;
  const placed = new Map<number, Rectangle>();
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
    if (left < 0 || top < 0 || right > view.width || bottom > view.height) return;
    for (const other of placed.values()) {
      if (left < other.right && other.left < right && top < other.bottom && other.top < bottom) return;
    }
    placed.set(item, { left, top, right, bottom });
  };

  for (const item of visible.count > 0 ? [...pinned, 0] : []) offer(item, true);
  const sizeOf = (item: number): number => tree.end[visible.box[item]] - visible.box[item];
  const isNamed = (item: number): boolean => scene.width[item] > DOT_SIZE;
  const ends = [...new Set(lines.flat())].filter(isNamed);
  for (const item of ends.sort((a, b) => sizeOf(b) - sizeOf(a) || a - b)) offer(item, false);
  return [...placed.keys()];
}
