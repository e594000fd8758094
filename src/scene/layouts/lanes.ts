import { Flag } from '../flat-tree.ts';
import type { Plan } from './plan.ts';

/**
 * Gives each subtree a lane of its own, side by side, in linear time. An inner block that `standsApart` gets a place
 * after the first half of its children; any other is centred over them.
 */
export function acrossInLanes(plan: Plan, children: Int32Array, standsApart: (block: number) => boolean): Float64Array {
  const { count, parent, breadth, skew, flags } = plan;
  const across = new Float64Array(count);
  const apart = new Uint8Array(count);
  // First what the children of each block take, then where the next of them begins.
  const next = new Float64Array(count);
  const lane = new Float64Array(count);
  for (let block = count - 1; block >= 0; block--) {
    apart[block] = children[block] === 0 || standsApart(block) ? 1 : 0;
    lane[block] = apart[block] ? next[block] + breadth[block] : Math.max(next[block], breadth[block]);
    if (parent[block] >= 0) next[parent[block]] += lane[block];
  }

  const begin = new Float64Array(count);
  const childrenBefore = new Int32Array(count);
  const takePlace = (block: number): void => {
    across[block] = next[block] + breadth[block] / 2;
    next[block] += breadth[block];
  };
  let nextRoot = 0;
  let followsTree = false;
  for (let block = 0; block < count; block++) {
    const above = parent[block];
    if (above < 0) {
      // Without a gap, the leaves of two trees would read as one row.
      if (followsTree && children[block] > 0) nextRoot += plan.gap;
      followsTree = children[block] > 0;
    }
    begin[block] = above < 0 ? nextRoot : next[above];
    if (above < 0) nextRoot += lane[block];
    else {
      next[above] += lane[block];
      if (apart[above] && --childrenBefore[above] === 0) takePlace(above);
    }
    next[block] = begin[block] + (apart[block] ? 0 : (lane[block] - next[block]) / 2);
    childrenBefore[block] = children[block] === 1 && flags[block + 1] & Flag.left ? 1 : children[block] >> 1;
    if (apart[block] && childrenBefore[block] === 0) takePlace(block);
  }

  // Going backwards meets a block's last child first. Its first child is the next block.
  const lastChild = childrenBefore.fill(0);
  for (let block = count - 1; block >= 0; block--) {
    if (parent[block] >= 0) lastChild[parent[block]] ||= block;
    if (apart[block]) continue;
    const [first, last] = [block + 1, lastChild[block]];
    const middle = (across[first] + skew[first] + across[last] + skew[last]) / 2 - skew[block];
    const half = breadth[block] / 2;
    across[block] = Math.max(begin[block] + half, Math.min(begin[block] + lane[block] - half, middle));
  }
  return across;
}
