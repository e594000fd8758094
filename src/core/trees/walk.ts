import type { PlainNode } from './plain.ts';

interface Visit {
  /** `null` is an empty slot. */
  readonly node: PlainNode | null;
  readonly parent: PlainNode | undefined;
  readonly depth: number;
  /** Its position among the slots of its parent, or among the roots. */
  readonly slot: number;
  readonly last: boolean;
}

/** A node whose slots are all empty is a leaf, and has none. */
export function slotsOf(node: PlainNode): readonly (PlainNode | null)[] {
  return node.children.some(Boolean) ? node.children : [];
}

/** Depth first, with a stack of its own. `leave` follows the node's subtree. */
export function walk(roots: readonly PlainNode[], enter: (visit: Visit) => void, leave?: (visit: Visit) => void): void {
  const open: { visit?: Visit; slots: readonly (PlainNode | null)[]; next: number }[] = [{ slots: roots, next: 0 }];
  while (open.length > 0) {
    const top = open[open.length - 1];
    if (top.next === top.slots.length) {
      open.pop();
      if (top.visit) leave?.(top.visit);
      continue;
    }
    const slot = top.next++;
    const node = top.slots[slot];
    const last = top.next === top.slots.length;
    const visit = { node, parent: top.visit?.node ?? undefined, depth: open.length - 1, slot, last };
    enter(visit);
    open.push({ visit, slots: node ? slotsOf(node) : [], next: 0 });
  }
}

/** Every node of a forest, each before its children. */
export function nodesOf(roots: readonly PlainNode[]): PlainNode[] {
  const nodes: PlainNode[] = [];
  const pending = roots.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    // A packed node makes its children anew each time that they are asked for.
    const { children } = node;
    for (let at = children.length - 1; at >= 0; at--) if (children[at]) pending.push(children[at] as PlainNode);
  }
  return nodes;
}

/** The links that run between two nodes of a forest. */
export function linksIn(roots: readonly PlainNode[]): [from: PlainNode, to: PlainNode][] {
  const nodes = nodesOf(roots);
  const sources = nodes.filter(({ links }) => links);
  const present = new Set(sources.length > 0 ? nodes : []);
  return sources.flatMap((from) =>
    (from.links ?? []).filter((to) => present.has(to)).map((to): [PlainNode, PlainNode] => [from, to]),
  );
}

/** Makes something of each node from what was made of its slots. `index` counts the nodes in preorder. */
export function builtUp<Made>(
  roots: readonly PlainNode[],
  make: (node: PlainNode, below: (Made | null)[], index: number) => Made,
): Made[] {
  const nodes = nodesOf(roots);
  // Backwards through preorder, a node's children are the last things made, the first child on top.
  const made: Made[] = [];
  for (let index = nodes.length - 1; index >= 0; index--) {
    const below = nodes[index].children.map((child) => child && (made.pop() as Made));
    made.push(make(nodes[index], below, index));
  }
  return made.reverse();
}
