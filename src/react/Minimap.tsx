import { type PointerEvent, type ReactNode, useEffect, useMemo, useRef } from 'react';
import { useStore } from 'zustand';
import type { BoundedScene } from '../scene/bounds.ts';
import { thinnedEdges } from '../scene/overview.ts';
import { edgePaths } from '../scene/paths.ts';
import { type Point, Projection } from '../scene/projection.ts';
import { showsWholeScene } from '../view/camera.ts';
import type { CanvasController } from '../view/controller.ts';
import { preventFlings } from '../view/gestures.ts';
import { type Painted, placementOf } from '../view/motion.ts';

/** It is drawn at twice the size at which it is shown, so that more edges are kept. */
const SIZE = { width: 320, height: 104 };
/** The view's rectangle is at least this large, however little of the tree it covers. */
const LEAST_WINDOW = 10;

/** The whole tree in small, while it does not fit. Pressing or dragging moves the view there. */
export function Minimap({ controller }: { controller: CanvasController }): ReactNode {
  const painted = useStore(controller.painted);
  if (!painted || showsWholeScene(painted.projection)) return null;
  return <Chart painted={painted} controller={controller} />;
}

function Chart({ painted, controller }: { painted: Painted; controller: CanvasController }): ReactNode {
  const { scene, projection } = painted;
  const svg = useRef<SVGSVGElement>(null);
  useEffect(() => preventFlings(svg.current as SVGSVGElement), []);
  const { map, lines } = useMemo(() => chartOf(scene), [scene]);
  const corner = (point: Point): Point => {
    const { x, y } = map.toScreen(projection.toScene(point));
    return { x: Math.max(2, Math.min(SIZE.width - 2, x)), y: Math.max(2, Math.min(SIZE.height - 2, y)) };
  };
  const from = corner({ x: 0, y: 0 });
  const to = corner({ x: projection.view.width, y: projection.view.height });
  const width = Math.max(LEAST_WINDOW, to.x - from.x);
  const height = Math.max(LEAST_WINDOW, to.y - from.y);

  const steer = (event: PointerEvent<SVGSVGElement>): void => {
    if (event.buttons !== 1) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const box = event.currentTarget.getBoundingClientRect();
    const scale = SIZE.width / box.width;
    controller.centreOn(map.toScene({ x: (event.clientX - box.left) * scale, y: (event.clientY - box.top) * scale }));
  };

  return (
    <svg
      ref={svg}
      className="espalier-minimap"
      role="img"
      aria-label="Minimap"
      viewBox={`0 0 ${SIZE.width} ${SIZE.height}`}
      onPointerDown={steer}
      onPointerMove={steer}
    >
      <path d={lines} />
      <rect x={(from.x + to.x - width) / 2} y={(from.y + to.y - height) / 2} width={width} height={height} rx={3} />
    </svg>
  );
}

function chartOf(scene: BoundedScene): { map: Projection; lines: string } {
  const map = Projection.fitting(scene.size, SIZE, 1);
  const { links } = thinnedEdges(scene, map);
  return { map, lines: edgePaths(scene, links, placementOf(scene, map), SIZE, true).lines };
}
