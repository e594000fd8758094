import type { PlainNode } from '../core/trees/plain.ts';
import { nodesOf } from '../core/trees/walk.ts';
import type { Kit } from '../protocol/rules.ts';
import { Flag, type FlatTree } from '../scene/flat-tree.ts';
import { flatten } from '../scene/flatten.ts';
import { plainWrapper } from '../wrappers/shared/plain-wrapper.ts';
import { hasCells, keysOf, type Slot } from './edits.ts';
import type { Question } from './question.ts';
import { childrenOf, type Sketch, TOP } from './sketch.ts';

const cellsOf = (label: string): string[] => (keysOf(label).length > 0 ? keysOf(label) : ['∅']);

/** The tree that a question shows. The nodes that are picked have their turn as a badge. */
export function startTreeOf({ start, picture, kit }: Question, picks?: readonly number[]): FlatTree {
  const nodes = nodesOf(start);
  const turnOf = (node: PlainNode): number => (picks?.indexOf(nodes.indexOf(node)) ?? -1) + 1;
  return flatten(start, {
    ...plainWrapper,
    badge(node) {
      const own = kit?.badge?.(node);
      // The room is kept from the start, so that a click moves no node.
      return picks ? (turnOf(node) ? `#${turnOf(node)}` : (own ?? '')).padEnd(2) : own;
    },
    cells: ({ label }) => (kit && hasCells(kit) ? cellsOf(label) : undefined),
    picture: () => picture,
  }).tree;
}

/** A node of a sketch by its id, or a slot that is offered. */
export type Spot = number | Slot;

export function isSlot(spot: Spot | undefined): spot is Slot {
  return typeof spot === 'object';
}

/** The sketch with the `offered` slots as `+` boxes. `spots` are by box. */
export function sketchTreeOf(
  sketch: Sketch,
  kit: Kit,
  offered: readonly Slot[],
): { tree: FlatTree; spots: readonly Spot[] } {
  const below = (id: number): (Spot | null)[] => {
    const slots = offered.filter(({ parent }) => parent === id);
    const children: (Spot | null)[] = [...sketch[id].children];
    const hasSides = kit.slots === 'two' && id !== TOP;
    for (const slot of slots.reverse()) {
      if (hasSides) children[slot.at] = slot;
      else children.splice(slot.at, 0, slot);
    }
    return hasSides && children.length === 1 ? [...children, null] : children;
  };
  const parts = (spot: Spot): string[] =>
    isSlot(spot)
      ? ['+']
      : hasCells(kit)
        ? [cellsOf(sketch[spot].label).join(' | ')]
        : sketch[spot].label.split(/(?<=.)=(.*)/s);
  const links = kit.links?.<Spot>(childrenOf(sketch, TOP), (id) => sketch[id as number].children);
  const { tree, nodes } = flatten<Spot>(below(TOP) as Spot[], {
    links: (spot) => [links?.get(spot), ...((!isSlot(spot) && sketch[spot].kept?.links) || [])],
    edgeLabel: (spot) => (isSlot(spot) ? undefined : sketch[spot].kept?.edgeLabel),
    children: (spot) => (isSlot(spot) ? [] : below(spot)),
    label: (spot) => parts(spot)[0],
    value: (spot) => parts(spot)[1],
    id: (spot) => (isSlot(spot) ? `${spot.parent} ${spot.at}` : spot),
    color: (spot) => (isSlot(spot) ? undefined : sketch[spot].color),
    badge: (spot) => (isSlot(spot) ? undefined : kit.badge?.(sketch[spot])),
    cells: (spot) => (!isSlot(spot) && hasCells(kit) ? cellsOf(sketch[spot].label) : undefined),
  });
  for (const [box, spot] of nodes.entries()) if (isSlot(spot)) tree.flags[box] |= Flag.empty;
  return { tree: { ...tree, nodeCount: tree.nodeCount - offered.length }, spots: nodes as Spot[] };
}
