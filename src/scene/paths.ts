import { Flag } from './flat-tree.ts';
import type { Point, Projection } from './projection.ts';
import { sizeAlong } from './scene.ts';

export interface EdgeStyle {
  /** The scale of the boxes that edges run between; 0 runs them from centre to centre, with no arrows. */
  readonly boxScale: number;
  readonly centreOf: (index: number) => Point;
}

/** Path data for many edges, so that they cost two elements in all. */
export interface EdgePaths {
  readonly lines: string;
  readonly arrows: string;
}

const ARROW_LENGTH = 7;
const ARROW_HALF_WIDTH = 3.2;
/** Renderers work in single precision, so an end far outside the view is brought this near. */
const FAR = 4_000;

export function rounded(value: number): number {
  return Math.round(value * 10) / 10;
}

function pair({ x, y }: Point): string {
  return `${rounded(x)} ${rounded(y)}`;
}

export function polygonPath(points: readonly Point[]): string {
  return `M${points.map(pair).join('L')}Z`;
}

/** Each dot is a line of no length with a round cap. */
export function dotsPath(points: readonly Point[]): string {
  return points.map((point) => `M${pair(point)}h0`).join('');
}

/** Straight in a binary tree, as textbooks draw it; curved otherwise, which keeps a wide fan apart. */
export function edgePaths(projection: Projection, edges: Iterable<number>, style: EdgeStyle): EdgePaths {
  const { scene } = projection;
  const { boxScale } = style;
  const at = (across: number, along: number): string => pair(projection.point(across, along));
  const near = (across: number): number => Math.max(-FAR, Math.min(projection.viewAcross + FAR, across));
  const arrowLength = ARROW_LENGTH * boxScale;
  let lines = '';
  let arrows = '';

  for (const child of edges) {
    const parent = scene.tree.parent[child];
    const from = projection.axesOf(style.centreOf(parent));
    const to = projection.axesOf(style.centreOf(child));
    from.along += (sizeAlong(scene, parent) * boxScale) / 2;
    to.along -= (sizeAlong(scene, child) * boxScale) / 2;
    if (Math.max(from.across, to.across) < -FAR) continue;
    if (Math.min(from.across, to.across) > projection.viewAcross + FAR) continue;

    // A short box in a column first runs out to the column's side, clear of the longer boxes in it.
    const level = scene.tree.depth[parent];
    const columnWidth = scene.along[level + 1] - scene.along[level] - scene.levelGap;
    const runOut = (columnWidth - sizeAlong(scene, parent)) * boxScale;
    const lead = runOut > 0.5 && near(from.across) === from.across ? `M${at(from.across, from.along)}L` : 'M';
    from.along += runOut;

    let heading = { across: 0, along: 1 };
    if (scene.tree.binary && !scene.horizontal) {
      const side = scene.tree.flags[child];
      from.across += (side & Flag.left ? -6 : side & Flag.right ? 6 : 0) * boxScale;
      const run = to.across - from.across;
      const rise = to.along - from.along;
      const distance = Math.hypot(run, rise) || 1;
      heading = { across: run / distance, along: rise / distance };
      // A shallow arrow would lie half inside the box that it points to.
      if (heading.along < 0.5) to.along -= ARROW_HALF_WIDTH * boxScale * (1 - 2 * Math.max(0, heading.along));
      const clipped = (end: typeof from): string => {
        const across = near(end.across);
        return at(across, across === end.across ? end.along : end.along + (rise * (across - end.across)) / run);
      };
      const base = { across: to.across - heading.across * arrowLength, along: to.along - heading.along * arrowLength };
      lines += `M${clipped(from)}L${clipped(base)}`;
    } else {
      const start = near(from.across);
      const finish = near(to.across);
      const end = to.along - arrowLength;
      const middle = (from.along + end) / 2;
      lines += `${lead}${at(start, from.along)}C${at(start, middle)} ${at(finish, middle)} ${at(finish, end)}`;
    }

    if (boxScale === 0 || near(to.across) !== to.across) continue;
    const corner = (side: number): string => {
      const out = side * ARROW_HALF_WIDTH * boxScale;
      return at(
        to.across - heading.across * arrowLength + heading.along * out,
        to.along - heading.along * arrowLength - heading.across * out,
      );
    };
    arrows += `M${at(to.across, to.along)}L${corner(1)}L${corner(-1)}Z`;
  }
  return { lines, arrows };
}
