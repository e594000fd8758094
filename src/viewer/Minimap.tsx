import { type PointerEvent, type ReactNode, useMemo } from 'react';
import { useStore } from 'zustand';
import { dotsPath, edgePaths, polygonPath } from '../scene/paths.ts';
import { Projection } from '../scene/projection.ts';
import type { Scene } from '../scene/scene.ts';
import { summarise } from '../scene/summarise.ts';
import { showsWholeTree } from './camera.ts';
import type { CanvasController } from './controller.ts';

const SIZE = { width: 148, height: 88 };
const MARGIN = 6;
/** The view's rectangle is at least this large, however little of the tree it covers. */
const LEAST_WINDOW = 5;

/** The whole tree in small, while it does not fit. Pressing or dragging moves the view there. */
export function Minimap({ controller }: { controller: CanvasController }): ReactNode {
  const projection = useStore(controller.camera);
  if (!projection || showsWholeTree(projection)) return null;
  return <Chart projection={projection} controller={controller} />;
}

function Chart({ projection, controller }: { projection: Projection; controller: CanvasController }): ReactNode {
  const { map, drawing } = useMemo(() => chartOf(projection.scene), [projection.scene]);
  const corner = (across: number, along: number): { x: number; y: number } => {
    const { x, y } = map.point(
      map.screenAcross(projection.sceneAcross(across)),
      map.screenAlong(projection.sceneAlong(along)),
    );
    return { x: Math.max(1, Math.min(SIZE.width - 1, x)), y: Math.max(1, Math.min(SIZE.height - 1, y)) };
  };
  const from = corner(0, 0);
  const to = corner(projection.viewAcross, projection.viewAlong);
  const width = Math.max(LEAST_WINDOW, to.x - from.x);
  const height = Math.max(LEAST_WINDOW, to.y - from.y);

  const steer = (event: PointerEvent<SVGSVGElement>): void => {
    if (event.buttons !== 1) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const box = event.currentTarget.getBoundingClientRect();
    const scale = SIZE.width / box.width;
    const at = map.axesOf({ x: (event.clientX - box.left) * scale, y: (event.clientY - box.top) * scale });
    controller.centreOn(map.sceneAcross(at.across), map.sceneAlong(at.along));
  };

  return (
    <svg
      className="espalier-minimap"
      role="img"
      aria-label="Minimap"
      viewBox={`0 0 ${SIZE.width} ${SIZE.height}`}
      onPointerDown={steer}
      onPointerMove={steer}
    >
      {drawing}
      <rect x={(from.x + to.x - width) / 2} y={(from.y + to.y - height) / 2} width={width} height={height} rx={2} />
    </svg>
  );
}

function chartOf(scene: Scene): { map: Projection; drawing: ReactNode } {
  const camera = { across: scene.breadth / 2, along: scene.length / 2, zoom: 1 };
  const zoom = new Projection(scene, camera, SIZE, MARGIN).fitZoom;
  const map = new Projection(scene, { ...camera, zoom }, SIZE, MARGIN);
  const { nodes, edges, summaries } = summarise(map, 8);
  const centreOf = (index: number): ReturnType<Projection['centreOf']> => map.centreOf(index);
  const drawing = (
    <>
      <path d={edgePaths(map, edges, { boxScale: 0, centreOf }).lines + dotsPath(nodes.map(centreOf))} fill="none" />
      <path d={summaries.map(({ outline }) => polygonPath(outline)).join('')} />
    </>
  );
  return { map, drawing };
}
