import type { Point } from './projection.ts';

/** A rectangle in the scene. */
export interface Region {
  readonly acrossFrom: number;
  readonly acrossTo: number;
  readonly alongFrom: number;
  readonly alongTo: number;
}

/** Nodes too small to read, as one shape. */
export interface Summary {
  readonly nodeCount: number;
  readonly outline: readonly Point[];
  readonly region: Region;
  /** Where its size is written, if there is room. */
  labelAt?: Point;
}

/** What to draw for one view of a scene. Its size depends on the view, not on the tree. */
export interface Frame {
  /** Nodes drawn as boxes, at `boxScale` times their natural size. */
  readonly boxes: readonly number[];
  readonly boxScale: number;
  /** Edges, each known by its child. */
  readonly edges: readonly number[];
  /** Zoomed out: edges run from centre to centre, and nodes without room for a box are dots. */
  readonly overview: boolean;
  readonly dots: readonly number[];
  readonly summaries: readonly Summary[];
}
