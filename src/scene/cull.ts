import type { BoundedScene } from './bounds.ts';
import { isRow } from './footprint.ts';
import { landmarks, thinnedEdges } from './overview.ts';
import type { Projection } from './projection.ts';
import { type Link, survey } from './survey.ts';

/** What to draw for one view of a scene. Its size depends on the view, not on the tree. */
export interface Frame {
  /** The items that get a box, in preorder. */
  readonly items: readonly number[];
  readonly links: readonly Link[];
  /** Zoomed out: edges are thinned, and only some nodes have a label. */
  readonly overview: boolean;
}

/** `pinned` items get a label in an overview before any other. */
export function cull(scene: BoundedScene, projection: Projection, pinned: readonly number[] = []): Frame {
  if (!projection.isReadable) {
    const edges = thinnedEdges(scene, projection);
    const items = landmarks(scene, projection, edges, pinned).sort((a, b) => a - b);
    return { items, links: edges.links, overview: true };
  }
  const { parent } = scene.visible;
  const items: number[] = [];
  const links: Link[] = [];
  const link = (from: number, to: number): void => void (isRow(scene, to) || links.push([from, to]));
  survey(scene, projection, 0, {
    link,
    item(item, inView) {
      if (inView) items.push(item);
      if (parent[item] >= 0) link(parent[item], item);
    },
  });
  return { items, links, overview: false };
}
