import { READABLE_ZOOM } from '../scene/metrics.ts';
import { centreOf } from '../scene/overview.ts';
import { type Point, Projection, type Size } from '../scene/projection.ts';
import type { Scene } from '../scene/scene.ts';

/** A small tree is magnified so much on a canvas of this size, and more on a larger one. */
const FIT = { zoom: 1.7, width: 640, height: 460 };
/** A tree that changes keeps its size, unless it could be this much larger. */
const WORTH_GROWING = 1.6;
const LARGEST_ZOOM = 6;
/** Room between a revealed node and the side of the view. */
const CLEARANCE = 56;

export function fitted(scene: Scene, view: Size): Projection {
  const growth = Math.max(1, Math.min(2, view.width / FIT.width, view.height / FIT.height));
  return Projection.fitting(scene.size, view, scene.visible.partial || scene.tree.nodeSize ? 1 : FIT.zoom * growth);
}

/**
 * Fitted, or left at `lastZoom` if it fits so and is not much smaller. On a canvas too small for even the focus and a
 * child, it is readable at the item `focus`.
 */
export function framed(scene: Scene, view: Size, focus: number, lastZoom = 0): Projection {
  const fit = fitted(scene, view);
  const { zoom } = fit.camera;
  if (lastZoom >= READABLE_ZOOM && lastZoom < zoom && zoom < lastZoom * WORTH_GROWING)
    return fit.with({ zoom: lastZoom });
  if (fit.isReadable || focus < 0) return fit;
  return filled(fit.with({ x: scene.x[focus], y: scene.y[focus], zoom: READABLE_ZOOM }));
}

/** Slides the view so that it shows no more emptiness than it must. */
function filled(projection: Projection): Projection {
  const { size, view, camera } = projection;
  const inside = (centre: number, side: keyof Size, scale: number): number => {
    const half = (view[side] / 2 - Math.min(CLEARANCE, view[side] / 10)) / scale;
    return size[side] <= 2 * half ? size[side] / 2 : Math.max(half, Math.min(size[side] - half, centre));
  };
  return projection.with({
    x: inside(camera.x, 'width', projection.scaleX),
    y: inside(camera.y, 'height', projection.scaleY),
  });
}

/** Zooms by `factor` and moves so that what was at `from` on the screen is at `to`. */
export function moved(projection: Projection, from: Point, to: Point, factor: number): Projection {
  const least = Math.min(1, projection.fitZoom) / 2;
  const zoomed = projection.with({ zoom: Math.max(least, Math.min(LARGEST_ZOOM, projection.camera.zoom * factor)) });
  const source = projection.toScene(from);
  const target = zoomed.toScene(to);
  // Some of the tree's extent always stays in view, so that it cannot be lost.
  const near = (centre: number, side: keyof Size, scale: number): number => {
    const reach = Math.max(0, zoomed.view[side] / 2 - CLEARANCE) / scale;
    return Math.max(-reach, Math.min(zoomed.size[side] + reach, centre));
  };
  return zoomed.with({
    x: near(zoomed.camera.x + source.x - target.x, 'width', zoomed.scaleX),
    y: near(zoomed.camera.y + source.y - target.y, 'height', zoomed.scaleY),
  });
}

export function centreOfView({ view }: Projection): Point {
  return { x: view.width / 2, y: view.height / 2 };
}

/** Brings an item into view, and with `closely` to a readable size. Returns `projection` if it is so already. */
export function revealing(scene: Scene, projection: Projection, item: number, closely: boolean): Projection {
  const { view, boxScale } = projection;
  const { x, y } = centreOf(scene, projection, item);
  const within = (centre: number, size: number, side: number): boolean =>
    Math.abs(centre - side / 2) + (size * boxScale) / 2 <= side / 2 - 4;
  const zoom = closely && !projection.isReadable ? 1 : projection.camera.zoom;
  const shows = within(x, scene.width[item], view.width) && within(y, scene.height[item], view.height);
  if (zoom === projection.camera.zoom && shows) return projection;
  return filled(projection.with({ x: scene.x[item], y: scene.y[item], zoom }));
}

/** Part of the way from one view to another, such that a zoom keeps its fixed point. */
export function between(from: Projection, to: Projection, share: number): Projection {
  const zoomed = to.with({ zoom: from.camera.zoom * (to.camera.zoom / from.camera.zoom) ** share });
  const mix = (axis: keyof Point, scale: 'scaleX' | 'scaleY'): number => {
    const range = 1 / to[scale] - 1 / from[scale];
    const part = Math.abs(range * from[scale]) < 1e-6 ? share : (1 / zoomed[scale] - 1 / from[scale]) / range;
    return from.camera[axis] + (to.camera[axis] - from.camera[axis]) * part;
  };
  return zoomed.with({ x: mix('x', 'scaleX'), y: mix('y', 'scaleY') });
}

export function showsWholeScene(projection: Projection): boolean {
  const { size, view } = projection;
  return (
    Math.min(projection.screenX(0), projection.screenY(0)) >= -1 &&
    projection.screenX(size.width) <= view.width + 1 &&
    projection.screenY(size.height) <= view.height + 1
  );
}
