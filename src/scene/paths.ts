import { childCount, Flag, hasChildren } from './flat-tree.ts';
import { cellWidths, DOT_SIZE, levelGapOf, marginsOf } from './footprint.ts';
import { LAYOUTS } from './layouts/registry.ts';
import type { Point, Size } from './projection.ts';
import type { Scene } from './scene.ts';
import type { Link } from './survey.ts';
import { isNode, itemOf, Kind } from './visible-tree.ts';

/** Where boxes are on the screen, which during a move is not yet where the camera has them. */
export interface Placement {
  readonly boxScale: number;
  centreOf(item: number): Point;
}

/** Path data for many edges, so that they cost a few elements in all. */
export interface EdgePaths {
  lines: string;
  arrows: string;
  /** Edges to and from stubs. */
  dashes: string;
  /** Each stands for a closed clade. */
  wedges: string;
}

/** A point on the screen, by the scene's axes. */
interface Spot {
  across: number;
  along: number;
}

const ARROW_LENGTH = 7;
const ARROW_HALF_WIDTH = 3.2;
/** In an outline, edges hang this far in from the start of their parent. */
const HOOK_INSET = 9;
/** Renderers work in single precision, so an end far outside the view is brought this near. */
const FAR = 4_000;

export function rounded(value: number): number {
  return Math.round(value * 10) / 10;
}

/** With `plain`, as in an overview, edges run from where one edge ends to where the next does, with no arrows. */
export function edgePaths(
  scene: Scene,
  links: Iterable<Link>,
  { boxScale, centreOf }: Placement,
  view: Size,
  plain: boolean = false,
): EdgePaths {
  const { tree, visible, style } = scene;
  const { horizontal } = style;
  const { edges } = LAYOUTS[style.layout];
  const paths: EdgePaths = { lines: '', arrows: '', dashes: '', wedges: '' };
  const gap = levelGapOf(scene) * boxScale;
  // Tight levels leave little room for an arrow.
  const arrowScale = Math.min(boxScale, gap / 20);
  const farthest = Math.max(view.width, view.height) + FAR;
  const near = (value: number): number => Math.max(-FAR, Math.min(farthest, value));
  const at = (across: number, along: number): string =>
    horizontal
      ? `${rounded(near(along))} ${rounded(near(across))}`
      : `${rounded(near(across))} ${rounded(near(along))}`;
  // A slanting line keeps its slope when an end is brought near.
  const line = (from: Spot, to: Spot): string => {
    const clipped = ({ across, along }: Spot): string =>
      at(across, along + ((to.along - from.along) * (near(across) - across)) / (to.across - from.across || 1));
    return `M${clipped(from)}L${clipped(to)}`;
  };
  const sideOf = (item: number, side: 1 | -1): Spot => {
    const { x, y } = centreOf(item);
    const half = (side * (horizontal ? scene.width : scene.height)[item] * boxScale) / 2;
    return horizontal ? { across: y, along: x + half } : { across: x, along: y + half };
  };
  const flankOf = (item: number, side: 1 | -1): Spot => {
    const { x, y } = centreOf(item);
    const half = (side * (horizontal ? scene.height : scene.width)[item] * boxScale) / 2;
    return horizontal ? { across: y + half, along: x } : { across: x + half, along: y };
  };
  const arrow = (tip: Spot, heading: Spot): string => {
    const corner = (side: number): string =>
      at(
        tip.across + (side * heading.along * ARROW_HALF_WIDTH - heading.across * ARROW_LENGTH) * arrowScale,
        tip.along - (side * heading.across * ARROW_HALF_WIDTH + heading.along * ARROW_LENGTH) * arrowScale,
      );
    return near(tip.across) === tip.across ? `M${at(tip.across, tip.along)}L${corner(1)}L${corner(-1)}Z` : '';
  };

  for (const [parent, child] of links) {
    const isSquare = edges === 'elbow' || edges === 'hook';
    const isReal = isNode(visible, parent) && isNode(visible, child);
    const from = sideOf(parent, plain || edges === 'hook' || (isSquare && isNode(visible, parent)) ? -1 : 1);
    const to = sideOf(child, -1);
    if (plain) {
      paths.lines += isSquare
        ? `M${at(from.across, from.along)}L${at(to.across, from.along)}L${at(to.across, to.along)}`
        : line(from, to);
      continue;
    }
    const margins = marginsOf(scene, child, scene.width[child]);
    to.along -= (horizontal ? margins.left : margins.top) * boxScale;
    let path: string;

    if (isSquare) {
      // They hang from the start of the parent's line, which may be its edge's label.
      const lead = marginsOf(scene, parent, scene.width[parent]);
      from.along -= (horizontal ? lead.left : lead.top) * boxScale;
      if (edges === 'hook') {
        from.along += Math.min(HOOK_INSET, scene.width[parent] / 2) * boxScale;
        from.across += (scene.width[parent] > DOT_SIZE ? scene.height[parent] * boxScale : 0) / 2;
      }
      path = `M${at(from.across, from.along)}L${at(to.across, from.along)}L${at(to.across, to.along)}`;
      if (visible.kind[child] === Kind.sample) {
        const half = 6 * boxScale;
        paths.wedges += `M${at(to.across, from.along)}L${at(to.across - half, to.along)}L${at(to.across + half, to.along)}Z`;
        path = `M${at(from.across, from.along)}L${at(to.across, from.along)}`;
      }
    } else if (edges === 'line') {
      // A word far below its phrase is reached down its own column, clear of the labels between.
      const bend = { across: to.across, along: Math.min(to.along, from.along + gap) };
      path = `${line(from, bend)}L${at(to.across, to.along)}`;
    } else {
      const pointer = horizontal ? undefined : pointerOffset(scene, parent, child);
      if (!horizontal) from.along += scene.rowsHeight[parent] * boxScale;
      const hasArrow = isReal && (tree.binary || !horizontal) && !style.cards;
      const shaft = hasArrow ? ARROW_LENGTH * arrowScale : 0;
      let heading = { across: 0, along: 1 };
      if (pointer === undefined) {
        // It first runs out to the end of its level, clear of the longer boxes there.
        const [turn, end] = [Math.max(from.along, to.along - gap), to.along - shaft];
        const middle = (turn + end) / 2;
        const lead = turn > from.along + 0.5 ? `${at(from.across, from.along)}L` : '';
        path = `M${lead}${at(from.across, turn)}C${at(from.across, middle)} ${at(to.across, middle)} ${at(to.across, end)}`;
      } else {
        from.across += pointer * boxScale;
        const distance = Math.hypot(to.across - from.across, to.along - from.along) || 1;
        heading = { across: (to.across - from.across) / distance, along: (to.along - from.along) / distance };
        // A shallow arrow would lie half inside the box that it points to.
        if (heading.along < 0.5) to.along -= ARROW_HALF_WIDTH * arrowScale * (1 - 2 * Math.max(0, heading.along));
        path = line(from, { across: to.across - heading.across * shaft, along: to.along - heading.along * shaft });
      }
      if (hasArrow) paths.arrows += arrow(to, heading);
    }
    paths[isReal ? 'lines' : 'dashes'] += path;
    const next = tree.picture === 'chained' && edges === 'arrow' ? nextLeaf(scene, child) : -1;
    if (next < 0) continue;
    const [tail, tip] = [flankOf(child, 1), flankOf(next, -1)];
    paths.lines += line(tail, { ...tip, across: tip.across - ARROW_LENGTH * arrowScale });
    paths.arrows += arrow(tip, { across: 1, along: 0 });
  }
  return paths;
}

/** The item of the leaf that follows this one, if both are leaves and are shown; else -1. */
function nextLeaf({ tree, visible }: Scene, item: number): number {
  const box = visible.box[item];
  if (!isNode(visible, item) || hasChildren(tree, box)) return -1;
  let next = box + 1;
  while (next < tree.count && hasChildren(tree, next)) next += 1;
  return next < tree.count && tree.depth[next] === tree.depth[box] ? itemOf(visible, next) : -1;
}

/**
 * Where a straight edge leaves its parent, from the middle: between two cells, or to one side in a binary tree, as
 * textbooks draw them. `undefined` for a curved edge, which keeps a wide fan apart.
 */
function pointerOffset(scene: Scene, parent: number, child: number): number | undefined {
  const { tree, visible } = scene;
  const [above, box] = [visible.box[parent], visible.box[child]];
  const isOwn = isNode(visible, parent) && tree.parent[box] === above;
  const cells = isOwn ? cellWidths(scene, parent) : [];
  if (cells.length > 0) {
    const gaps = childCount(tree, above) - 1;
    const ordinal = tree.ordinal[box];
    const half = scene.width[parent] / 2;
    if (gaps !== cells.length) return gaps === 0 ? 0 : half * ((2 * ordinal) / gaps - 1);
    return cells.slice(0, ordinal).reduce((sum, width) => sum + width, -half);
  }
  if (!tree.binary || scene.style.cards) return undefined;
  return !isOwn ? 0 : tree.flags[box] & Flag.left ? -6 : tree.flags[box] & Flag.right ? 6 : 0;
}

/** The outlines of the cards whose headings are these items. */
export function cardsPath(
  scene: Scene,
  cards: Iterable<number>,
  { boxScale, centreOf }: Placement,
  view: Size,
): string {
  let path = '';
  for (const card of cards) {
    const { x, y } = centreOf(card);
    const top = y - (scene.height[card] * boxScale) / 2;
    const bottom = Math.min(view.height + FAR, top + (scene.height[card] + scene.rowsHeight[card] + 1) * boxScale);
    const [left, right] = [-1, 1].map((side) => rounded(x + (side * scene.width[card] * boxScale) / 2));
    const corner = rounded(3 * boxScale);
    path +=
      `M${left} ${rounded(Math.max(-FAR, y))}V${rounded(bottom - corner)}q0 ${corner} ${corner} ${corner}` +
      `H${rounded(right - corner)}q${corner} 0 ${corner} ${-corner}V${rounded(Math.max(-FAR, y))}`;
  }
  return path;
}
