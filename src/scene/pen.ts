import { levelGapOf } from './footprint.ts';
import type { Point, Size } from './projection.ts';
import type { Scene } from './scene.ts';

/** Where boxes are on the screen, which during a move is not yet where the camera has them. */
export interface Placement {
  readonly boxScale: number;
  centreOf(item: number): Point;
}

/** A point on the screen, by the scene's axes. */
export interface Spot {
  across: number;
  along: number;
}

export const ARROW_LENGTH = 7;
export const ARROW_HALF_WIDTH = 3.2;
/** Renderers work in single precision, so an end far outside the view is brought this near. */
export const FAR = 4_000;

export function rounded(value: number): number {
  return Math.round(value * 10) / 10;
}

/** Writes path data by the scene's axes, so that one piece of code draws a tree in either orientation. */
export interface Pen {
  /** How large an arrowhead is drawn. */
  readonly arrowScale: number;
  at(across: number, along: number): string;
  line(from: Spot, to: Spot): string;
  /** The middle of the side of a box that faces its parent (-1) or its children (1). */
  sideOf(item: number, side: 1 | -1): Spot;
  /** The middle of the side of a box that faces the sibling before (-1) or after (1). */
  flankOf(item: number, side: 1 | -1): Spot;
  /** `heading` has the length 1. */
  arrow(tip: Spot, heading: Spot): string;
}

export function penFor(scene: Scene, { boxScale, centreOf }: Placement, view: Size): Pen {
  const { horizontal } = scene.style;
  // Tight levels leave little room for an arrow.
  const arrowScale = Math.min(boxScale, (levelGapOf(scene) * boxScale) / 20);
  const farthest = Math.max(view.width, view.height) + FAR;
  const near = (value: number): number => Math.max(-FAR, Math.min(farthest, value));
  const at = (across: number, along: number): string =>
    horizontal
      ? `${rounded(near(along))} ${rounded(near(across))}`
      : `${rounded(near(across))} ${rounded(near(along))}`;
  // A slanting line keeps its slope when an end is brought near.
  const line = (from: Spot, to: Spot): string => {
    const clipped = ({ across, along }: Spot): string =>
      at(across, along + ((to.along - from.along) * (near(across) - across)) / (to.across - from.across || 1));
    return `M${clipped(from)}L${clipped(to)}`;
  };
  const sideOf = (item: number, side: 1 | -1): Spot => {
    const { x, y } = centreOf(item);
    const half = (side * (horizontal ? scene.width : scene.height)[item] * boxScale) / 2;
    return horizontal ? { across: y, along: x + half } : { across: x, along: y + half };
  };
  const flankOf = (item: number, side: 1 | -1): Spot => {
    const { x, y } = centreOf(item);
    const half = (side * (horizontal ? scene.height : scene.width)[item] * boxScale) / 2;
    return horizontal ? { across: y + half, along: x } : { across: x + half, along: y };
  };
  const arrow = (tip: Spot, heading: Spot): string => {
    const corner = (side: number): string =>
      at(
        tip.across + (side * heading.along * ARROW_HALF_WIDTH - heading.across * ARROW_LENGTH) * arrowScale,
        tip.along - (side * heading.across * ARROW_HALF_WIDTH + heading.along * ARROW_LENGTH) * arrowScale,
      );
    return near(tip.across) === tip.across ? `M${at(tip.across, tip.along)}L${corner(1)}L${corner(-1)}Z` : '';
  };

  return { arrowScale, at, line, sideOf, flankOf, arrow };
}
