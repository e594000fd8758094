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
  /** This holds, for each item, where its edge meets its box. */
  readonly across: Float64Array;
  readonly along: Float64Array;
  /** They run from the smallest bundles up to the single largest. */
  readonly tiers: readonly Tier[];
  /** No box is wider. */
  readonly widest: number;
}

/** A scene that can be culled. */
export interface BoundedScene extends Scene {
  readonly bounds: Bounds;
}

export function withBounds(scene: Scene): BoundedScene {
  const { count, parent } = scene.visible;
  const { horizontal } = scene.style;
  const [centres, sizes, across] = horizontal ? [scene.x, scene.width, scene.y] : [scene.y, scene.height, scene.x];
  const along = new Float64Array(count);
  let widest = 0;
  for (let item = 0; item < count; item++) {
    along[item] = centres[item] - sizes[item] / 2;
    widest = Math.max(widest, scene.width[item]);
  }
  const run = (item: number): number => (parent[item] < 0 ? 0 : Math.abs(across[item] - across[parent[item]]));

  const tiers: Tier[] = [];
  const extend = ({ extents }: Tier, at: number, least: number, most: number): void => {
    if (least < extents[at]) extents[at] = least;
    if (most > extents[at + 1]) extents[at + 1] = most;
  };
  const offer = ({ picks }: Tier, at: number, nearest: number, farthest: number, wide: number): void => {
    if (picks[at] < 0 || along[nearest] < along[picks[at]]) picks[at + Pick.nearest] = nearest;
    if (picks[at + 1] < 0 || along[farthest] > along[picks[at + 1]]) picks[at + Pick.farthest] = farthest;
    if (picks[at + 2] < 0 || run(wide) > run(picks[at + 2])) picks[at + Pick.widest] = wide;
  };

  let tier = emptyTier(Math.ceil(count / SMALLEST));
  for (let item = 0; item < count; item++) {
    const bundle = Math.floor(item / SMALLEST);
    const at = EXTENTS * bundle;
    const above = parent[item] < 0 ? item : parent[item];
    extend(tier, at + Extent.across, across[item], across[item]);
    extend(tier, at + Extent.along, along[item], along[item]);
    extend(tier, at + Extent.reachAcross, Math.min(across[item], across[above]), Math.max(across[item], across[above]));
    extend(tier, at + Extent.reachAlong, along[above], along[item]);
    offer(tier, PICKS * bundle, item, item, item);
  }
  for (tiers.push(tier); tier.picks.length > PICKS; tiers.push(tier)) {
    const { extents, picks } = tier;
    const bundles = picks.length / PICKS;
    tier = emptyTier(Math.ceil(bundles / FAN_OUT));
    for (let bundle = 0; bundle < bundles; bundle++) {
      const into = Math.floor(bundle / FAN_OUT);
      const from = EXTENTS * bundle;
      for (let at = 0; at < EXTENTS; at += 2)
        extend(tier, EXTENTS * into + at, extents[from + at], extents[from + at + 1]);
      offer(tier, PICKS * into, picks[PICKS * bundle], picks[PICKS * bundle + 1], picks[PICKS * bundle + 2]);
    }
  }
  return { ...scene, bounds: { across, along, tiers, widest } };
}

function emptyTier(bundles: number): Tier {
  const extents = new Float64Array(EXTENTS * bundles);
  for (let at = 0; at < extents.length; at++) extents[at] = at % 2 === 0 ? Infinity : -Infinity;
  return { extents, picks: new Int32Array(PICKS * bundles).fill(-1) };
}
