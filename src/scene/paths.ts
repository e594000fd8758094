import { Flag } from './flat-tree.ts';
import { cellWidths, DOT_SIZE, hasLabelBesideEdge, isRound, levelGapOf, marginsOf, RING } from './footprint.ts';
import { LAYOUTS } from './layouts/registry.ts';
import { drawLinks } from './link-paths.ts';
import type { Marks } from './marks.ts';
import { ARROW_HALF_WIDTH, ARROW_LENGTH, FAR, type Placement, penFor, rounded, type Spot } from './pen.ts';
import type { Size } from './projection.ts';
import { childCount } from './relatives.ts';
import type { Scene } from './scene.ts';
import type { Line } from './survey.ts';
import { isNode, Kind } from './visible-tree.ts';

/** Path data for many edges, so that they cost a few elements in all. */
export interface EdgePaths {
  lines: string;
  arrows: string;
  /** Edges to and from stubs. */
  dashes: string;
  /** Each stands for a closed clade. */
  wedges: string;
}

/** In an outline, edges hang this far in from the start of their parent. */
const HOOK_INSET = 9;

export interface EdgeOptions {
  /** As in an overview, edges run from where one edge ends to where the next does, with no arrows. */
  readonly plain?: boolean;
  /** The items whose links are drawn too. */
  readonly linked?: Iterable<number>;
  /** The boxes that a step has put a ring round. */
  readonly lit?: Marks;
}

export function edgePaths(
  scene: Scene,
  lines: Iterable<Line>,
  placement: Placement,
  view: Size,
  { plain, linked, lit }: EdgeOptions = {},
): EdgePaths {
  const { boxScale } = placement;
  const { tree, visible, style } = scene;
  const { horizontal } = style;
  const { edges } = LAYOUTS[style.layout];
  const paths: EdgePaths = { lines: '', arrows: '', dashes: '', wedges: '' };
  const gap = levelGapOf(scene) * boxScale;
  const pen = penFor(scene, placement, view);
  const { arrowScale, at, line, sideOf, arrow } = pen;
  const sources = new Set(tree.links && linked);
  const ringsAt = (item: number): number =>
    isNode(visible, item) ? Number(!!tree.marked?.has(visible.box[item])) + Number(!!lit?.[visible.box[item]]) : 0;

  for (const [parent, child] of lines) {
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
    const labelRoom = horizontal ? margins.left : hasLabelBesideEdge(scene) ? 0 : margins.top;
    to.along -= labelRoom * boxScale;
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
      // A ring is all the outline that a bare label has, so edges end there.
      from.along += ringsAt(parent) * RING * boxScale;
      if (labelRoom === 0) to.along -= ringsAt(child) * RING * boxScale;
      // A word far below its phrase is reached down its own column, clear of the labels between.
      const bend = { across: to.across, along: Math.min(to.along, from.along + gap) };
      path = `${line(from, bend)}L${at(to.across, to.along)}`;
    } else {
      const pointer = horizontal ? undefined : pointerOffset(scene, parent, child);
      const shape = style.edges ?? (style.book || pointer !== undefined ? 'straight' : 'curve');
      if (!horizontal) from.along += scene.rowsHeight[parent] * boxScale;
      const hasArrow = isReal && (tree.binary || !horizontal) && !style.cards && !style.book;
      const shaft = hasArrow ? ARROW_LENGTH * arrowScale : 0;
      let heading = { across: 0, along: 1 };
      // Whatever its shape, an edge leaves a row of cells at its own place.
      if (pointer && ((shape === 'straight' && !style.book) || cellWidths(scene, parent).length > 0))
        from.across += pointer * boxScale;
      // It first runs out to the end of its level, clear of the longer boxes there.
      const turn = shape === 'straight' && !horizontal ? from.along : Math.max(from.along, to.along - gap);
      const lead = turn > from.along + 0.5 ? `M${at(from.across, from.along)}L${at(from.across, turn)}` : '';
      if (lead) from.along = turn;
      if (shape !== 'straight') {
        const end = to.along - shaft;
        const bends = [from, to].map(({ across }) => at(across, (turn + end) / 2));
        path = `${lead || `M${at(from.across, turn)}`}${shape === 'curve' ? 'C' : 'L'}${bends.join(' ')} ${at(to.across, end)}`;
      } else {
        const run = { across: to.across - from.across, along: to.along - from.along };
        if (!lead) moveToRim(scene, parent, from, run, 1, boxScale);
        if (labelRoom === 0) moveToRim(scene, child, to, run, -1, boxScale);
        const distance = Math.hypot(to.across - from.across, to.along - from.along) || 1;
        heading = { across: (to.across - from.across) / distance, along: (to.along - from.along) / distance };
        // A shallow arrow would lie half inside the box that it points to.
        if (hasArrow && heading.along < 0.5)
          to.along -= ARROW_HALF_WIDTH * arrowScale * (1 - 2 * Math.max(0, heading.along));
        path =
          lead + line(from, { across: to.across - heading.across * shaft, along: to.along - heading.along * shaft });
      }
      if (hasArrow) paths.arrows += arrow(to, heading);
    }
    paths[isReal ? 'lines' : 'dashes'] += path;
    if (sources.delete(child)) drawLinks(scene, child, pen, paths);
  }
  for (const source of sources) drawLinks(scene, source, pen, paths);
  return paths;
}

/** Moves the end of an edge round a circle, so that the edge points at the centre. `side` is 1 at the parent's end. */
function moveToRim(scene: Scene, item: number, end: Spot, run: Spot, side: 1 | -1, boxScale: number): void {
  if (scene.width[item] !== scene.height[item] || !isRound(scene, item)) return;
  const radius = (scene.width[item] * boxScale) / 2;
  // A shallow edge would cross the circles next to this one, of which a wide fan has many.
  const most = scene.tree.binary || side === 1 ? 1 : 0.55;
  const angle = Math.max(-most, Math.min(most, Math.atan2(run.across, run.along + 2 * radius)));
  end.across += side * radius * Math.sin(angle);
  end.along += side * radius * (Math.cos(angle) - 1);
}

/**
 * Where a straight edge leaves its parent, from the middle: between two cells, or to one side in a binary tree, as
 * textbooks draw them. `undefined` for a curved edge, which keeps a wide fan apart.
 */
function pointerOffset(scene: Scene, parent: number, child: number): number | undefined {
  const { tree, visible } = scene;
  const above = visible.box[parent];
  const box = visible.box[child];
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
