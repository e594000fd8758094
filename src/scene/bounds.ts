import type { Scene } from './scene.ts';

/** Items in the smallest bundle, and bundles in each larger one. */
export const SMALLEST = 8;
export const FAN_OUT = 4;

/** Offsets into a bundle's `extents`: a least and a most of each. `reach` takes in the items' parents. */
export const Extent = { across: 0, along: 2, reachAcross: 4, reachAlong: 6 } as const;
export const EXTENTS = 8;
/** Offsets into a bundle's `picks`: the items nearest and farthest along, and the one whose edge runs widest. */
export const Pick = { nearest: 0, farthest: 1, widest: 2 } as const;
export const PICKS = 3;

interface Tier {
  readonly extents: Float64Array;
  readonly picks: Int32Array;
}

/**
 * Where the items of a scene lie: a packed R-tree over preorder. Neighbours in preorder are near one another in
 * every layout, so a view can skip within a chain or one wide level, as bounds for each subtree could not.
 */
interface Bounds {
  /** They run from the smallest bundles up to the single largest. */
  readonly tiers: readonly Tier[];
  /** No box is wider. */
  readonly widest: number;
}

/** A scene that can be culled. */
export interface BoundedScene extends Scene {
  readonly bounds: Bounds;
}

/** Where an item's edge meets its box. */
export function acrossAt(scene: Scene, item: number): number {
  return scene.style.horizontal ? scene.y[item] : scene.x[item];
}

export function alongAt(scene: Scene, item: number): number {
  return scene.style.horizontal ? scene.x[item] - scene.width[item] / 2 : scene.y[item] - scene.height[item] / 2;
}

export function withBounds(scene: Scene): BoundedScene {
  const { count } = scene.visible;
  const tiers = [tierOf(Math.ceil(count / SMALLEST), (tier, bundle) => bundleItems(scene, tier, bundle))];
  for (let [below] = tiers; below.picks.length > PICKS; below = tiers[tiers.length - 1]) {
    const bundles = Math.ceil(below.picks.length / PICKS / FAN_OUT);
    tiers.push(tierOf(bundles, (tier, bundle) => joinBundles(scene, below, tier, bundle)));
  }
  let widest = 0;
  for (let item = 0; item < count; item++) widest = Math.max(widest, scene.width[item]);
  return { ...scene, bounds: { tiers, widest } };
}

function tierOf(bundles: number, fill: (tier: Tier, bundle: number) => void): Tier {
  const tier = { extents: new Float64Array(EXTENTS * bundles), picks: new Int32Array(PICKS * bundles) };
  for (let bundle = 0; bundle < bundles; bundle++) fill(tier, bundle);
  return tier;
}

function runOf(scene: Scene, item: number): number {
  const above = scene.visible.parent[item];
  return above < 0 ? 0 : Math.abs(acrossAt(scene, item) - acrossAt(scene, above));
}

function bundleItems(scene: Scene, { extents, picks }: Tier, bundle: number): void {
  const { count, parent } = scene.visible;
  const at = EXTENTS * bundle;
  let widestRun = -1;
  for (let side = 0; side < EXTENTS; side++) extents[at + side] = side % 2 === 0 ? Infinity : -Infinity;
  for (let item = SMALLEST * bundle; item < Math.min(count, SMALLEST * (bundle + 1)); item++) {
    const above = parent[item] < 0 ? item : parent[item];
    const across = acrossAt(scene, item);
    const along = alongAt(scene, item);
    const from = acrossAt(scene, above);
    if (along < extents[at + Extent.along]) picks[PICKS * bundle + Pick.nearest] = item;
    if (along > extents[at + Extent.along + 1]) picks[PICKS * bundle + Pick.farthest] = item;
    if (Math.abs(across - from) > widestRun) picks[PICKS * bundle + Pick.widest] = item;
    widestRun = Math.max(widestRun, Math.abs(across - from));
    extend(extents, at + Extent.across, across, across);
    extend(extents, at + Extent.along, along, along);
    extend(extents, at + Extent.reachAcross, Math.min(across, from), Math.max(across, from));
    extend(extents, at + Extent.reachAlong, alongAt(scene, above), along);
  }
}

function joinBundles(scene: Scene, below: Tier, { extents, picks }: Tier, bundle: number): void {
  const at = EXTENTS * bundle;
  const pick = PICKS * bundle;
  const first = FAN_OUT * bundle;
  let widestRun = -1;
  for (let side = 0; side < EXTENTS; side++) extents[at + side] = below.extents[EXTENTS * first + side];
  for (let part = first; part < Math.min(below.picks.length / PICKS, first + FAN_OUT); part++) {
    const from = EXTENTS * part;
    const theirs = PICKS * part;
    const run = runOf(scene, below.picks[theirs + Pick.widest]);
    if (part === first || below.extents[from + Extent.along] < extents[at + Extent.along])
      picks[pick + Pick.nearest] = below.picks[theirs + Pick.nearest];
    if (part === first || below.extents[from + Extent.along + 1] > extents[at + Extent.along + 1])
      picks[pick + Pick.farthest] = below.picks[theirs + Pick.farthest];
    if (run > widestRun) picks[pick + Pick.widest] = below.picks[theirs + Pick.widest];
    widestRun = Math.max(widestRun, run);
    for (let side = 0; side < EXTENTS; side += 2)
      extend(extents, at + side, below.extents[from + side], below.extents[from + side + 1]);
  }
}

function extend(extents: Float64Array, at: number, least: number, most: number): void {
  if (least < extents[at]) extents[at] = least;
  if (most > extents[at + 1]) extents[at + 1] = most;
}
