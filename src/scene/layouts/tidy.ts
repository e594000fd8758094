import { type HierarchyNode, hierarchy, tree as tidyTree } from 'd3-hierarchy';
import { Flag } from '../flat-tree.ts';
import { alongByLevel, childCounts, type Placed, type Plan } from './plan.ts';

/** Cousins stand apart by this share of the gap between levels. */
const COUSIN_GAP = 0.2;
const WIDEST_PLACEHOLDER = 54;
const ROOT_GAP = 12;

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

/** Reingold and Tilford's tidy tree, from d3-hierarchy. */
export function layOutTidy(plan: Plan): Placed {
  const { count, parent, flags, breadth, gap } = plan;
  const children = childCounts(plan);
  const top = new HierarchyNodeClass(0);
  const nodes: TidyNode[] = [];
  for (let block = 0; block < count; block++) {
    const above = nodes[parent[block]] ?? top;
    // d3 centres a lone child; a placeholder sibling makes it lean.
    const loneSide = children[parent[block]] === 1 ? flags[block] : 0;
    const placeholder = Math.min(WIDEST_PLACEHOLDER, 2 * gap, breadth[block]);
    if (loneSide & Flag.right) addNode(above, placeholder);
    nodes.push(addNode(above, breadth[block] + (above === top && children[block] > 0 ? ROOT_GAP : 0)));
    if (loneSide & Flag.left) addNode(above, placeholder);
  }

  tidyTree<number>()
    .nodeSize([1, 1])
    .separation((a, b) => (a.data + b.data) / 2 + (a.parent === b.parent ? 0 : COUSIN_GAP * gap))(
    top as unknown as HierarchyNode<number>,
  );
  return { across: Float64Array.from(nodes, ({ x }) => x), along: alongByLevel(plan) };
}
