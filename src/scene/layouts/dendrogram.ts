import { acrossInLanes } from './lanes.ts';
import { alignLeaves, childCounts, JOINT, type Placed, type Plan } from './plan.ts';

/** Long names may not squeeze the longest path below this share of the room. */
const LEAST_SHARE = 0.25;
const SHORTEST = 160;
const LENGTH_A_NODE = 20;

/** A row a tip. Edges are to scale if they have lengths; otherwise the tips line up. */
export function layOutDendrogram(plan: Plan): Placed {
  const children = childCounts(plan);
  const { along, unit } = alongToScale(plan);
  const inFork = labelsInForks(plan, children, along);
  const across = acrossInLanes(plan, children, (block) => !(plan.flags[block] & JOINT || inFork[block]));
  return { across, along: unit ? along : alignLeaves(along, children), unit };
}

/** An inner label stands in the fork between two children, and gets a row of its own if it would touch them there. */
function labelsInForks(
  { count, parent, breadth, length }: Plan,
  children: Int32Array,
  along: Float64Array,
): Uint8Array {
  const inFork = new Uint8Array(count);
  for (let second = 0; second < count; second++) {
    const fork = parent[second];
    const first = fork + 1;
    if (fork < 0 || second === first || children[fork] !== 2) continue;
    const isClear = Math.min(along[first], along[second]) >= along[fork] + length[fork];
    if (isClear && breadth[first] / 2 + breadth[second] / 2 >= breadth[fork]) inFork[fork] = 1;
  }
  return inFork;
}

function alongToScale({ count, parent, length, branch, room, gap }: Plan): Pick<Placed, 'along' | 'unit'> {
  // The edges that are not to scale add up to this. In a whole tree there are none, and it costs no memory.
  const fixed = new Float64Array(count);
  const distance = new Float64Array(count);
  let unit = Infinity;
  let longest = 0;
  for (let block = 0; block < count; block++) {
    const above = parent[block];
    if (above < 0) continue;
    const own = branch ? branch[block] : Number.NaN;
    const offset = fixed[above] + (Number.isNaN(own) ? length[above] + gap : 0);
    if (offset) fixed[block] = offset;
    if (!branch) continue;
    distance[block] = distance[above] + (own || 0);
    longest = Math.max(longest, distance[block]);
    if (distance[block] > 0) unit = Math.min(unit, (room - offset - length[block]) / distance[block]);
  }
  // A few tips would be lost in a drawing as long as the room.
  unit = Math.min(Math.max(unit, (LEAST_SHARE * room) / longest), (SHORTEST + LENGTH_A_NODE * count) / longest);
  if (!Number.isFinite(unit) || unit === 0) return { along: fixed };
  for (let block = 0; block < count; block++) distance[block] = fixed[block] + distance[block] * unit;
  return { along: distance, unit };
}
