import type { FlatTree } from './flat-tree.ts';
import { LAYOUTS } from './layouts/registry.ts';
import { ARROW_LENGTH, type Pen, type Spot } from './pen.ts';
import type { Scene } from './scene.ts';
import { isNode, itemOf } from './visible-tree.ts';

/** Two items that are further apart than this in preorder are not taken for neighbours. */
const MOST_BETWEEN = 64;
/** How far a curved link swings out from the boxes at its ends, in arrowheads. */
const SWING = 5;

interface LinkPaths {
  lines: string;
  dashes: string;
  arrows: string;
}

/**
 * Adds the links that leave an item for other nodes that are shown. One between neighbours on a level is a straight
 * arrow. Any other is a dashed curve, so that it is not taken for an edge.
 */
export function drawLinks(scene: Scene, source: number, pen: Pen, paths: LinkPaths): void {
  const { tree, visible } = scene;
  if (!isNode(visible, source)) return;
  const shaft = ARROW_LENGTH * pen.arrowScale;
  for (const box of targetsOf(tree, visible.box[source])) {
    const target = itemOf(visible, box);
    if (target < 0) continue;
    if (areNeighbours(scene, source, target)) {
      const side = target > source ? 1 : -1;
      const tip = pen.flankOf(target, side === 1 ? -1 : 1);
      paths.lines += pen.line(pen.flankOf(source, side), { ...tip, across: tip.across - side * shaft });
      paths.arrows += pen.arrow(tip, { across: side, along: 0 });
      continue;
    }
    const [from, to] = endsOf(scene, source, target, pen);
    const outFrom = ({ spot, out }: End, length: number): string =>
      pen.at(spot.across + out.across * length, spot.along + out.along * length);
    const swing = SWING * shaft;
    paths.dashes += `M${outFrom(from, 0)}C${outFrom(from, swing)} ${outFrom(to, swing)} ${outFrom(to, shaft)}`;
    paths.arrows += pen.arrow(to.spot, { across: -to.out.across, along: -to.out.along });
  }
}

function areNeighbours({ tree, visible, style }: Scene, a: number, b: number): boolean {
  const depthOf = (item: number): number => tree.depth[visible.box[item]];
  if (a === b || LAYOUTS[style.layout].edges !== 'arrow' || style.cards || depthOf(a) !== depthOf(b)) return false;
  if (Math.abs(a - b) > MOST_BETWEEN) return false;
  for (let item = Math.min(a, b) + 1; item < Math.max(a, b); item++)
    if (isNode(visible, item) && depthOf(item) === depthOf(a)) return false;
  return true;
}

/** Where a curve meets a box, and the direction that leads away from the box there. */
interface End {
  readonly spot: Spot;
  readonly out: Spot;
}

/** A curve keeps to the sides that edges leave free, and passes beyond the boxes between two on one level. */
function endsOf({ style }: Scene, source: number, target: number, pen: Pen): [End, End] {
  const flank = (item: number, side: 1 | -1): End => ({
    spot: pen.flankOf(item, side),
    out: { across: side, along: 0 },
  });
  const far = (item: number): End => ({ spot: pen.sideOf(item, 1), out: { across: 0, along: 1 } });
  if (source === target) return [far(source), flank(target, 1)];
  const [from, to] = [pen.flankOf(source, 1), pen.flankOf(target, 1)];
  const isInRows = style.horizontal && LAYOUTS[style.layout].edges !== 'arrow';
  if (isInRows || Math.abs(from.along - to.along) < 1) return [far(source), far(target)];
  if (from.across < pen.flankOf(target, -1).across) return [flank(source, 1), flank(target, -1)];
  if (to.across < pen.flankOf(source, -1).across) return [flank(source, -1), flank(target, 1)];
  return [flank(source, 1), flank(target, 1)];
}

/** The boxes to which links run from one box. */
export function targetsOf({ links }: FlatTree, source: number): number[] {
  if (!links) return [];
  let low = 0;
  for (let high = links.length / 2; low < high; ) {
    const middle = (low + high) >>> 1;
    if (links[2 * middle] >= source) high = middle;
    else low = middle + 1;
  }
  const targets: number[] = [];
  for (let at = 2 * low; links[at] === source; at += 2) targets.push(links[at + 1]);
  return targets;
}
