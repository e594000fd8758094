import { acrossAt, alongAt, type BoundedScene, EXTENTS, Extent, FAN_OUT, PICKS, Pick, SMALLEST } from './bounds.ts';
import type { Projection } from './projection.ts';

/** A line from one item to another: an edge, or a stand-in for a bundle of edges. */
export type Line = readonly [from: number, to: number];

/** Up to this many bundles at a time are looked into even where their items lie outside the view. */
const MOST_EXACT = 160;
const MOST_BUNDLES = 4_000;

export interface Surveyor {
  /** An item that is in view, or whose edge may be. */
  item(item: number, inView: boolean): void;
  /** A line that stands for a bundle which the pixels cannot tell apart. */
  line(from: number, to: number): void;
}

/** Visits what a view holds, down to bundles `grain` pixels wide. The time depends on the view, not on the tree. */
export function survey(scene: BoundedScene, projection: Projection, grain: number, surveyor: Surveyor): void {
  const { tiers, widest } = scene.bounds;
  const { count, parent } = scene.visible;
  const { horizontal } = scene.style;
  const { view, boxScale, scaleX, scaleY } = projection;
  // A box lies to one side of its point, or round it, and has a stub or a badge beside it.
  const slackX = (widest + 100) * boxScale;
  const slackY = 90 * boxScale;
  const first = projection.toScene({ x: -slackX, y: -slackY });
  const last = projection.toScene({ x: view.width + slackX, y: view.height + slackY });
  const [acrossFrom, acrossTo, acrossScale] = horizontal ? [first.y, last.y, scaleY] : [first.x, last.x, scaleX];
  const [alongFrom, alongTo, alongScale] = horizontal ? [first.x, last.x, scaleX] : [first.y, last.y, scaleY];
  const edgeTo = (item: number): void => void (parent[item] >= 0 && surveyor.line(parent[item], item));

  let bundles = count > 0 ? [0] : [];
  for (let level = tiers.length - 1; level >= 0; level--) {
    const { extents, picks } = tiers[level];
    const [parts, total] = level === 0 ? [SMALLEST, count] : [FAN_OUT, tiers[level - 1].picks.length / PICKS];
    const next: number[] = [];
    for (const bundle of bundles) {
      const at = EXTENTS * bundle;
      const reachFrom = extents[at + Extent.reachAlong];
      const reachTo = extents[at + Extent.reachAlong + 1];
      if (reachTo < alongFrom || reachFrom > alongTo) continue;
      if (extents[at + Extent.reachAcross + 1] < acrossFrom || extents[at + Extent.reachAcross] > acrossTo) continue;

      const from = extents[at + Extent.across];
      const to = extents[at + Extent.across + 1];
      const outside = Math.max(0, acrossFrom - to, from - acrossTo, extents[at + Extent.along] - alongTo);
      // The far edges of a fan fall on one line.
      const isFar = outside > 0 && bundles.length > MOST_EXACT && to - from < outside;
      // The rows of a card are flat too, but each may have a label.
      const isFlat = !scene.style.cards && (reachTo - reachFrom) * alongScale < grain;
      const isThin = isFlat || (to - from) * acrossScale < grain;
      if (isFar || isThin || (grain > 0 && bundles.length > MOST_BUNDLES)) {
        const nearest = picks[PICKS * bundle + Pick.nearest];
        const farthest = picks[PICKS * bundle + Pick.farthest];
        edgeTo(nearest);
        if (picks[PICKS * bundle + Pick.widest] !== nearest) edgeTo(picks[PICKS * bundle + Pick.widest]);
        if (!isFar && farthest !== nearest) surveyor.line(nearest, farthest);
        continue;
      }
      for (let part = bundle * parts; part < Math.min(total, (bundle + 1) * parts); part++) next.push(part);
    }
    bundles = next;
  }

  for (const item of bundles) {
    const above = parent[item] < 0 ? item : parent[item];
    const across = acrossAt(scene, item);
    const along = alongAt(scene, item);
    const from = acrossAt(scene, above);
    if (along < alongFrom || alongAt(scene, above) > alongTo) continue;
    if (Math.max(across, from) < acrossFrom || Math.min(across, from) > acrossTo) continue;
    surveyor.item(item, along <= alongTo && across >= acrossFrom && across <= acrossTo);
  }
}
