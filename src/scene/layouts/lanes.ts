import { Flag } from '../flat-tree.ts';
import type { Plan } from './plan.ts';

/**
 * Gives each subtree a lane of its own, side by side, in linear time. An inner block that `standsApart` gets a place
 * after the first half of its children; any other is centred over them.
 */
export function acrossInLanes(plan: Plan, children: Int32Array, standsApart: (block: number) => boolean): Float64Array {
  const { count, parent, breadth, skew, flags } = plan;
  // Until a block is placed, this holds what its children take.
  const across = new Float64Array(count);
  const apart = new Uint8Array(count);
  const breadthOfLane = (block: number): number =>
    apart[block] ? across[block] + breadth[block] : Math.max(across[block], breadth[block]);
  const addUp = (block: number): void => {
    apart[block] = children[block] === 0 || standsApart(block) ? 1 : 0;
    if (parent[block] >= 0) across[parent[block]] += breadthOfLane(block);
  };

  // These are by level, for the blocks on the path to the one in hand. Level 0 stands above the roots.
  const [begin, room, next] = [0, 0, 0].map(() => new Float64Array(count + 1));
  const [path, childrenBefore, lastChild] = [0, 0, 0].map(() => new Int32Array(count + 1));
  let level = 0;
  const takePlace = (at: number): void => {
    across[path[at]] = next[at] + breadth[path[at]] / 2;
    next[at] += breadth[path[at]];
  };
  const leaveUpTo = (above: number): void => {
    for (; level > 0 && path[level] !== above; level--) {
      const block = path[level];
      if (apart[block]) continue;
      const last = lastChild[level];
      const middle = (across[block + 1] + skew[block + 1] + across[last] + skew[last]) / 2 - skew[block];
      const half = breadth[block] / 2;
      across[block] = Math.max(begin[level] + half, Math.min(begin[level] + room[level] - half, middle));
    }
  };
  const enter = (block: number): void => {
    leaveUpTo(parent[block]);
    const outer = level++;
    // Without a gap, the leaves of two trees would read as one row.
    if (outer === 0 && block > 0 && children[lastChild[0]] > 0 && children[block] > 0) next[0] += plan.gap;
    path[level] = block;
    begin[level] = next[outer];
    room[level] = breadthOfLane(block);
    next[level] = begin[level] + (apart[block] ? 0 : (room[level] - across[block]) / 2);
    childrenBefore[level] = children[block] === 1 && flags[block + 1] & Flag.left ? 1 : children[block] >> 1;
    next[outer] += room[level];
    lastChild[outer] = block;
    if (outer > 0 && apart[path[outer]] && --childrenBefore[outer] === 0) takePlace(outer);
    if (apart[block] && childrenBefore[level] === 0) takePlace(level);
  };

  for (let block = count - 1; block >= 0; block--) addUp(block);
  for (let block = 0; block < count; block++) enter(block);
  leaveUpTo(-1);
  return across;
}
