import { pointers, select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import type { Point } from '../scene/projection.ts';

/** Of one event. Two fingers that meet would otherwise scale by nothing, and then by infinity. */
const LARGEST_FACTOR = 1e6;

/**
 * Reports drags, wheels and pinches as "what was at `from` is now at `to`, and `factor` times the size".
 * The camera is not d3's transform, because its two axes scale apart. Returns a function that stops listening.
 */
export function listenToGestures(
  svg: SVGSVGElement,
  onMove: (from: Point, to: Point, factor: number) => void,
): () => void {
  const selection = select(svg);
  let last = zoomIdentity;
  const behaviour = zoom<SVGSVGElement, unknown>()
    .clickDistance(4)
    .extent((): [[number, number], [number, number]] => [
      [0, 0],
      [1, 1],
    ])
    .scaleExtent([1 / LARGEST_FACTOR, LARGEST_FACTOR])
    .touchable(true)
    .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      const before = last;
      last = transform;
      if (transform === zoomIdentity) return;
      // The camera has limits and Fit, and d3's transform has neither: left to grow, it uses up a double's digits.
      // A drag needs no reset, as it only adds pixels.
      if (transform.k !== 1) behaviour.transform(selection, zoomIdentity);
      const points = pointers(sourceEvent, svg);
      if (points.length === 0 || Number.isNaN(transform.k)) return;
      const x = points.reduce((sum, point) => sum + point[0], 0) / points.length;
      const y = points.reduce((sum, point) => sum + point[1], 0) / points.length;
      const from = before.apply(transform.invert([x, y]));
      onMove({ x: from[0], y: from[1] }, { x, y }, transform.k / before.k);
    });
  selection.call(behaviour).on('dblclick.zoom', null);
  return () => selection.on('.zoom', null);
}
