import { type HierarchyNode, hierarchy, tree as tidyTree } from 'd3-hierarchy';
import { Flag } from '../flat-tree.ts';
import { alongByLevel, childCounts, type Placed, type Plan } from './plan.ts';

/** Cousins stand apart by this share of the gap between levels. */
export const COUSIN_GAP = 0.2;
const WIDEST_PLACEHOLDER = 54;
export const ROOT_GAP = 12;

/** d3 centres a lone child; a placeholder sibling makes it lean. */
export function placeholderBreadth(childBreadth: number, gap: number): number {
  return Math.min(WIDEST_PLACEHOLDER, 2 * gap, childBreadth);
}

/** A node as `tidyTree` wants it. Its data counts the nodes in preorder, and its `x` is the middle of its box. */
interface TidyNode {
  data: number;
  depth: number;
  parent: TidyNode | null;
  children: TidyNode[] | undefined;
  x: number;
  y: number;
}

// `hierarchy()` is quadratic on chains, because it climbs to compute heights. Its node class alone is enough.
const HierarchyNodeClass = hierarchy(0).constructor as new (index: number) => TidyNode;

function addNode(parent: TidyNode, index: number): TidyNode {
  const node = new HierarchyNodeClass(index);
  node.parent = parent;
  node.depth = parent.depth + 1;
  node.children = undefined;
  if (parent.children) parent.children.push(node);
  else parent.children = [node];
  return node;
}

/**
 * Reingold and Tilford's tidy tree, from d3-hierarchy. It places boxes and not blocks, so that a parent's box stands
 * between those of its children whatever is written beside any of them.
 */
export function layOutTidy(plan: Plan): Placed {
  const { count, parent, flags, breadth, skew, gap } = plan;
  const children = childCounts(plan);
  const top = new HierarchyNodeClass(0);
  const nodes: TidyNode[] = [];
  // Each block may have a placeholder beside it, so both have a place in these.
  const rooms = new Float64Array(2 * count);
  const skews = new Float32Array(2 * count);
  let made = 0;
  const add = (above: TidyNode, room: number, block: number): TidyNode => {
    rooms[made] = room;
    skews[made] = skew[block];
    return addNode(above, made++);
  };
  for (let block = 0; block < count; block++) {
    const above = nodes[parent[block]] ?? top;
    const loneSide = children[parent[block]] === 1 ? flags[block] : 0;
    const placeholder = placeholderBreadth(breadth[block], gap);
    if (loneSide & Flag.right) add(above, placeholder, block);
    nodes.push(add(above, breadth[block] + (above === top && children[block] > 0 ? ROOT_GAP : 0), block));
    if (loneSide & Flag.left) add(above, placeholder, block);
  }

  tidyTree<number>()
    .nodeSize([1, 1])
    .separation((a, b) => {
      // d3 names the two neighbours in either order.
      const skewed = (skews[b.data] - skews[a.data]) * (a.data < b.data ? 1 : -1);
      return (rooms[a.data] + rooms[b.data]) / 2 + skewed + (a.parent === b.parent ? 0 : COUSIN_GAP * gap);
    })(top as unknown as HierarchyNode<number>);
  return { across: Float64Array.from(nodes, ({ x }, block) => x - skew[block]), along: alongByLevel(plan) };
}
