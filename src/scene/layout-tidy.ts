import { type HierarchyNode, hierarchy, tree as tidyTree } from 'd3-hierarchy';
import { Flag, type FlatTree } from './flat-tree.ts';
import type { Levels } from './levels.ts';

const COUSIN_GAP = 8;
const PLACEHOLDER_ROOM = 54;

/** A node as `tidyTree` wants it. Its data is the room that it takes across its level. */
interface TidyNode {
  data: number;
  depth: number;
  parent: TidyNode | null;
  children: TidyNode[] | undefined;
  x: number;
  y: number;
}

// `hierarchy()` is quadratic on chains, because it climbs to compute heights. Its node class alone is enough.
const HierarchyNodeClass = hierarchy(0).constructor as new (room: number) => TidyNode;

function addNode(parent: TidyNode, room: number): TidyNode {
  const node = new HierarchyNodeClass(room);
  node.parent = parent;
  node.depth = parent.depth + 1;
  node.children = undefined;
  if (parent.children) parent.children.push(node);
  else parent.children = [node];
  return node;
}

/** Reingold and Tilford's tidy tree, from d3-hierarchy. Returns each node's centre across its level. */
export function layoutTidy(tree: FlatTree, levels: Levels, roomOf: (index: number) => number): Float64Array {
  const top = new HierarchyNodeClass(0);
  const byRank: TidyNode[] = [];
  for (let rank = 0; rank < levels.start[1]; rank++) byRank.push(addNode(top, roomOf(levels.order[rank]) + 24));
  for (let rank = 0; rank < levels.order.length; rank++) {
    const from = levels.childStart[rank];
    const to = levels.childStart[rank + 1];
    // d3 centres a lone child; a placeholder sibling makes it lean.
    const loneSide = to - from === 1 ? tree.flags[levels.order[from]] : 0;
    if (loneSide & Flag.right) addNode(byRank[rank], PLACEHOLDER_ROOM);
    for (let child = from; child < to; child++) byRank.push(addNode(byRank[rank], roomOf(levels.order[child])));
    if (loneSide & Flag.left) addNode(byRank[rank], PLACEHOLDER_ROOM);
  }

  tidyTree<number>()
    .nodeSize([1, 1])
    .separation((a, b) => (a.data + b.data) / 2 + (a.parent === b.parent ? 0 : COUSIN_GAP))(
    top as unknown as HierarchyNode<number>,
  );

  const across = new Float64Array(tree.count);
  for (let rank = 0; rank < byRank.length; rank++) across[levels.order[rank]] = byRank[rank].x;
  return across;
}
