import type { Frame } from './frame.ts';
import { firstWhere } from './levels.ts';
import { overviewOf } from './overview.ts';
import type { Projection } from './projection.ts';
import { sizeAcross } from './scene.ts';

/** A box is up to four elements, and the canvas keeps to about 2,000. */
const MOST_BOXES = 450;
/** Below this zoom no label can be made out. */
const LEAST_DETAILED_ZOOM = 0.3;
/** Room for a badge, and for a box about to come into view. */
const SLACK = 30;

/** `pinned` nodes get a box even where their neighbours are summarised. */
export function cull(projection: Projection, pinned: readonly number[] = []): Frame {
  const detailed = projection.camera.zoom >= LEAST_DETAILED_ZOOM ? everyNodeInView(projection, MOST_BOXES) : undefined;
  return detailed ?? overviewOf(projection, pinned);
}

/** Gives up, with `undefined`, when more than `most` nodes are in view. */
function everyNodeInView(projection: Projection, most: number): Frame | undefined {
  const { scene } = projection;
  const { across, levels } = scene;
  const { order } = levels;
  const { parent } = scene.tree;
  const left = projection.sceneAcross(-SLACK);
  const right = projection.sceneAcross(projection.viewAcross + SLACK);
  const { first, last } = projection.levelsInView();
  const boxes: number[] = [];
  const edges: number[] = [];

  for (let level = first; level <= last; level++) {
    const search = (passes: (index: number) => boolean): number =>
      firstWhere(levels.start[level], levels.start[level + 1], (rank) => passes(order[rank]));
    const from = search((index) => across[index] + sizeAcross(scene, index) / 2 >= left);
    const to = search((index) => across[index] - sizeAcross(scene, index) / 2 > right);
    if (boxes.length + to - from > most) return undefined;
    for (let rank = from; rank < to; rank++) boxes.push(order[rank]);
    if (level === first) continue;

    for (let rank = from; rank < to; rank++) edges.push(order[rank]);
    // Edges never cross one another, so those that cross the view from outside lie next to the ones inside.
    const crossingFrom = search((index) => across[parent[index]] >= left);
    const crossingTo = search((index) => across[parent[index]] > right);
    for (const offset of thinned(from - crossingFrom)) edges.push(order[from - 1 - offset]);
    for (const offset of thinned(crossingTo - to)) edges.push(order[to + offset]);
  }
  return { boxes, boxScale: projection.camera.zoom, edges, overview: false, dots: [], summaries: [] };
}

/** Offsets below `count`: all the near ones, then ever fewer, since the far edges of a fan fall on one line. */
function thinned(count: number): number[] {
  const offsets: number[] = [];
  for (let offset = 0; offset < count - 1; offset = offset < 24 ? offset + 1 : offset * 2) offsets.push(offset);
  if (count > 0) offsets.push(count - 1);
  return offsets;
}
