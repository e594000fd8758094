import type { NodeColor, PlainNode } from '../core/trees/plain.ts';
import { builtUp } from '../core/trees/walk.ts';
import { captionOf } from '../formats/shared/caption.ts';
import type { Kit } from '../protocol/rules.ts';

export const PLAIN_KIT: Kit = { slots: 'row' };

export interface SketchNode {
  /** It is as it was typed, with its value: `a=1`, or `7 | 8`. */
  label: string;
  color?: NodeColor;
  badge?: string;
  /** What the user's own node has beside its label. The edge's label goes with it when it moves, and links are by id. */
  kept?: Pick<PlainNode, 'edgeLabel' | 'details'> & { readonly links?: readonly number[] };
  /** Children are named by their ids, and `null` is an empty slot. */
  children: (number | null)[];
}

/** A forest as it is drawn by hand, which need keep no rule. A node's id is its index; the roots are the children of `TOP`. */
export type Sketch = readonly SketchNode[];

export const TOP = 0;

/** The ids count the nodes in preorder, from 1. */
export function sketchOf(roots: readonly PlainNode[], kit?: Kit): Sketch {
  const sketch: SketchNode[] = [];
  const tops = builtUp<number>(roots, (node, children, index) => {
    sketch[index + 1] = {
      label: captionOf(node),
      color: node.color,
      badge: kit?.badge?.(node),
      children,
    };
    return index + 1;
  });
  sketch[TOP] = { label: '', children: tops };
  return sketch;
}

export function childrenOf(sketch: Sketch, id: number): number[] {
  return sketch[id].children.filter((child) => child !== null);
}

/** The node and all below it, level by level. Nodes that were removed are below none. */
export function idsFrom(sketch: Sketch, top: number): number[] {
  const ids = [top];
  for (const id of ids) ids.push(...childrenOf(sketch, id));
  return ids;
}

export function parentOf(sketch: Sketch, id: number): number {
  return idsFrom(sketch, TOP).find((other) => sketch[other].children.includes(id)) ?? TOP;
}

/** `nodes` are by id. */
export function plainOf(sketch: Sketch): { roots: PlainNode[]; nodes: PlainNode[] } {
  const nodes: PlainNode[] = [];
  for (const id of idsFrom(sketch, TOP).reverse()) {
    const { label, color, children, kept: { edgeLabel, details } = {} } = sketch[id];
    nodes[id] = {
      label,
      color,
      edgeLabel,
      details,
      children: children.map((child) => (child === null ? null : nodes[child])),
    };
  }
  nodes.forEach((node, id) => {
    node.links = sketch[id].kept?.links?.flatMap((other) => nodes[other] ?? []);
  });
  return { roots: nodes[TOP].children as PlainNode[], nodes };
}

/** Checks of stored data that no node is reached twice, and none is missing. */
export function isForest(sketch: Sketch): boolean {
  const ids = new Set([TOP]);
  for (const id of ids) {
    if (!sketch[id]) return false;
    for (const child of childrenOf(sketch, id)) if (ids.size === ids.add(child).size) return false;
  }
  return !sketch[TOP].children.includes(null);
}
