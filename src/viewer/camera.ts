import { cull } from '../scene/cull.ts';
import type { Region } from '../scene/frame.ts';
import { type Point, Projection, type Size } from '../scene/projection.ts';
import { type Scene, sizeAcross, sizeAlong } from '../scene/scene.ts';

/** Labels are 12 px at this zoom. */
const READABLE_ZOOM = 0.8;
const LARGEST_FIT_ZOOM = 1.7;
const LARGEST_ZOOM = 4;
/** Room between a revealed node and the side of the view. */
const CLEARANCE = 56;

export function fitted(scene: Scene, view: Size): Projection {
  const centred = new Projection(scene, { across: scene.breadth / 2, along: scene.length / 2, zoom: 1 }, view);
  return centred.with({ zoom: Math.min(LARGEST_FIT_ZOOM, centred.fitZoom) });
}

/** Fitted if that is readable; otherwise readable, at the root. */
export function opened(scene: Scene, view: Size): Projection {
  const fit = fitted(scene, view);
  if (fit.camera.zoom >= READABLE_ZOOM || scene.tree.count === 0) return fit;
  const atRoot = filled(fit.with({ across: scene.across[0], along: 0, zoom: READABLE_ZOOM + 0.05 }));
  // In a very wide tree the root stands alone, and the overview, whose labels are readable too, says more.
  return cull(atRoot).boxes.length < 6 && cull(fit).overview ? fit : atRoot;
}

/** Slides the view so that it shows no more emptiness than it must. */
function filled(projection: Projection): Projection {
  const { scene, camera } = projection;
  const inside = (centre: number, extent: number, view: number, scale: number): number => {
    const half = (view / 2 - CLEARANCE) / scale;
    return extent <= 2 * half ? extent / 2 : Math.max(half, Math.min(extent - half, centre));
  };
  return projection.with({
    across: inside(camera.across, scene.breadth, projection.viewAcross, projection.scaleAcross),
    along: inside(camera.along, scene.length, projection.viewAlong, projection.scaleAlong),
  });
}

/** Zooms by `factor` and moves so that what was at `from` on the screen is at `to`. */
export function moved(projection: Projection, from: Point, to: Point, factor: number): Projection {
  const least = Math.min(1, projection.fitZoom) / 2;
  const zoomed = projection.with({ zoom: Math.max(least, Math.min(LARGEST_ZOOM, projection.camera.zoom * factor)) });
  const source = projection.axesOf(from);
  const target = projection.axesOf(to);
  // Some of the tree's extent always stays in view, so that it cannot be lost.
  const near = (centre: number, extent: number, view: number, scale: number): number => {
    const reach = Math.max(0, view / 2 - CLEARANCE) / scale;
    return Math.max(-reach, Math.min(extent + reach, centre));
  };
  const across = zoomed.camera.across + projection.sceneAcross(source.across) - zoomed.sceneAcross(target.across);
  const along = zoomed.camera.along + projection.sceneAlong(source.along) - zoomed.sceneAlong(target.along);
  return zoomed.with({
    across: near(across, zoomed.scene.breadth, zoomed.viewAcross, zoomed.scaleAcross),
    along: near(along, zoomed.scene.length, zoomed.viewAlong, zoomed.scaleAlong),
  });
}

export function centreOfView({ view }: Projection): Point {
  return { x: view.width / 2, y: view.height / 2 };
}

/** Brings a node into view, and with `closely` to a readable size. Returns `projection` if it is so already. */
export function revealing(projection: Projection, index: number, closely: boolean): Projection {
  const { scene, camera } = projection;
  const at = projection.axesOf(projection.centreOf(index));
  const within = (centre: number, size: number, view: number): boolean =>
    Math.abs(centre - view / 2) + (size * camera.zoom) / 2 <= view / 2 - 8;
  const acrossShows = within(at.across, sizeAcross(scene, index), projection.viewAcross);
  const alongShows = within(at.along, sizeAlong(scene, index), projection.viewAlong);
  const zoom = closely && camera.zoom < READABLE_ZOOM ? 1 : camera.zoom;
  if (zoom === camera.zoom && acrossShows && alongShows) return projection;
  const along = scene.along[scene.tree.depth[index]] + sizeAlong(scene, index) / 2;
  return filled(projection.with({ across: scene.across[index], along, zoom }));
}

export function zoomedTo(projection: Projection, region: Region): Projection {
  const snug = Math.min(
    (projection.viewAcross - 2 * CLEARANCE) / (region.acrossTo - region.acrossFrom),
    // An axis that has stopped shrinking shows the region whole at any lower zoom.
    Math.max(projection.scaleAlong, (projection.viewAlong - 2 * CLEARANCE) / (region.alongTo - region.alongFrom)),
  );
  return filled(
    projection.with({
      across: (region.acrossFrom + region.acrossTo) / 2,
      along: (region.alongFrom + region.alongTo) / 2,
      zoom: Math.min(1.1, Math.max(2 * projection.camera.zoom, snug)),
    }),
  );
}

/** The view of a changed scene in which the box that was `before`, and is `after`, has not moved. */
export function anchored(old: Projection, scene: Scene, before: number, after: number): Projection {
  const next = new Projection(scene, old.camera, old.view);
  const [from, to] = after < 0 ? [centreOfView(old), centreOfView(old)] : [next.centreOf(after), old.centreOf(before)];
  return moved(next, from, to, 1);
}

/** Part of the way from one view to another, such that a zoom keeps its fixed point. */
export function between(from: Projection, to: Projection, share: number): Projection {
  const zoomed = to.with({ zoom: from.camera.zoom * (to.camera.zoom / from.camera.zoom) ** share });
  const mix = (axis: 'across' | 'along', scale: 'scaleAcross' | 'scaleAlong'): number => {
    const range = 1 / to[scale] - 1 / from[scale];
    const part = Math.abs(range * from[scale]) < 1e-6 ? share : (1 / zoomed[scale] - 1 / from[scale]) / range;
    return from.camera[axis] + (to.camera[axis] - from.camera[axis]) * part;
  };
  return zoomed.with({ across: mix('across', 'scaleAcross'), along: mix('along', 'scaleAlong') });
}

export function showsWholeTree(projection: Projection): boolean {
  const { scene } = projection;
  return (
    projection.screenAcross(0) >= -1 &&
    projection.screenAcross(scene.breadth) <= projection.viewAcross + 1 &&
    projection.screenAlong(0) >= -1 &&
    projection.screenAlong(scene.length) <= projection.viewAlong + 1
  );
}
