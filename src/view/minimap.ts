import type { BoundedScene } from '../scene/bounds.ts';
import { thinnedEdges } from '../scene/overview.ts';
import { edgePaths } from '../scene/paths.ts';
import { type Point, Projection } from '../scene/projection.ts';
import { showsWholeScene } from './camera.ts';
import type { CanvasController } from './controller.ts';
import { addElement, setAttributes } from './elements.ts';
import { preventFlings } from './gestures.ts';
import { type Painted, placementOf } from './motion.ts';

/** It is drawn at twice the size at which it is shown, so that more edges are kept. */
const SIZE = { width: 320, height: 104 };
/** The view's rectangle is at least this large, however little of the tree it covers. */
const LEAST_WINDOW = 10;

/**
 * Shows the whole tree in small inside `slot`, while it does not fit. Pressing or dragging moves the view there.
 * Returns a function that takes it away.
 */
export function attachMinimap(slot: HTMLElement, controller: CanvasController): () => void {
  const viewBox = `0 0 ${SIZE.width} ${SIZE.height}`;
  const svg = addElement(slot, 'svg', { class: 'espalier-minimap', role: 'img', 'aria-label': 'Minimap', viewBox });
  const [lines, frame] = [addElement(svg, 'path'), addElement(svg, 'rect', { rx: 3 })];
  let chart: { readonly scene: BoundedScene; readonly map: Projection } | undefined;

  const paint = (painted: Painted | undefined): void => {
    if (!painted || painted.scene.visible.partial || showsWholeScene(painted.projection)) return void svg.remove();
    const { scene, projection } = painted;
    if (chart?.scene !== scene) {
      chart = { scene, map: Projection.fitting(scene.size, SIZE, 1) };
      const edges = thinnedEdges(scene, chart.map).lines;
      lines.setAttribute('d', edgePaths(scene, edges, placementOf(scene, chart.map), SIZE, { plain: true }).lines);
    }
    const { map } = chart;
    const corner = (point: Point): Point => {
      const { x, y } = map.toScreen(projection.toScene(point));
      return { x: Math.max(2, Math.min(SIZE.width - 2, x)), y: Math.max(2, Math.min(SIZE.height - 2, y)) };
    };
    const from = corner({ x: 0, y: 0 });
    const to = corner({ x: projection.view.width, y: projection.view.height });
    const width = Math.max(LEAST_WINDOW, to.x - from.x);
    const height = Math.max(LEAST_WINDOW, to.y - from.y);
    setAttributes(frame, { x: (from.x + to.x - width) / 2, y: (from.y + to.y - height) / 2, width, height });
    if (!svg.parentNode) slot.append(svg);
  };

  const steer = (event: PointerEvent): void => {
    if (event.buttons !== 1 || !chart) return;
    svg.setPointerCapture(event.pointerId);
    const box = svg.getBoundingClientRect();
    const scale = SIZE.width / box.width;
    const point = { x: (event.clientX - box.left) * scale, y: (event.clientY - box.top) * scale };
    controller.centreOn(chart.map.toScene(point));
  };
  svg.addEventListener('pointerdown', steer);
  svg.addEventListener('pointermove', steer);

  const stops = [preventFlings(svg), controller.painted.subscribe(paint), () => svg.remove()];
  paint(controller.painted.getState());
  return () => {
    for (const stop of stops) stop();
  };
}
