import { captionsOf, type Still } from './filmstrip.ts';
import type { Paper } from './palette.ts';
import type { Point, Size } from './projection.ts';
import type { Scene } from './scene.ts';
import { elementsOf, imageSizeOf, svgDocument } from './svg.ts';

const LEAST_WIDTH = 480;

/** A picture for each step, under its caption. All have one size, and the root stands at one place in all. */
export function slidesOf(stills: readonly Still[], paper: Paper = {}): { pages: string[]; size: Size } {
  const anchors = stills.map(({ scene }) => anchorOf(scene));
  const sizes = stills.map(({ scene }) => imageSizeOf(scene));
  const left = Math.max(...anchors.map(({ x }) => x));
  const top = Math.max(...anchors.map(({ y }) => y));
  const breadth = Math.ceil(left + Math.max(...sizes.map(({ width }, at) => width - anchors[at].x)));
  const depth = Math.ceil(top + Math.max(...sizes.map(({ height }, at) => height - anchors[at].y)));
  const width = Math.max(LEAST_WIDTH, breadth);
  const { captions, heading } = captionsOf(stills, width, paper);
  const size = { width, height: heading + depth };
  const pages = stills.map((still, at) => {
    const shift = [(width - breadth) / 2 + left - anchors[at].x, heading + top - anchors[at].y];
    const tree = elementsOf(still.scene, { ...still, ...paper });
    const group = `<g transform="translate(${shift.map((length) => Number(length.toFixed(2))).join(' ')})">`;
    return svgDocument(size, [...captions[at], group, ...tree, '</g>'], paper);
  });
  return { pages, size };
}

/** The centre of the root. A forest is held by its middle, on the level of its roots. */
function anchorOf({ visible, x, y, size, style }: Scene): Point {
  const middle = { x: size.width / 2, y: size.height / 2 };
  if (visible.count === 0) return middle;
  const isForest = visible.parent.subarray(1, visible.count).some((parent) => parent < 0);
  if (!isForest) return { x: x[0], y: y[0] };
  return style.horizontal ? { x: x[0], y: middle.y } : { x: middle.x, y: y[0] };
}
