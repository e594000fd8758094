import { acrossInLanes } from './lanes.ts';
import { alignLeaves, childCounts, JOINT, type Placed, type Plan } from './plan.ts';

/** Long names may not squeeze the longest path below this share of the room. */
const LEAST_SHARE = 0.25;
const SHORTEST = 160;
const LENGTH_A_NODE = 20;

/** A row a tip. Edges are to scale if they have lengths; otherwise the tips line up. */
export function layOutDendrogram(plan: Plan): Placed {
  const { count, parent, breadth, length, flags } = plan;
  const children = childCounts(plan);
  const { along, unit } = alongToScale(plan);

  // An inner label stands in the fork between two children, and gets a row of its own if it would touch them there.
  const crowded = new Uint8Array(count);
  const forkBreadth = new Float64Array(count);
  for (let block = 0; block < count; block++) {
    const above = parent[block];
    if (above < 0) continue;
    forkBreadth[above] += breadth[block] / 2;
    if (along[block] < along[above] + length[above]) crowded[above] = 1;
  }
  const standsApart = (block: number): boolean =>
    !(flags[block] & JOINT) && (children[block] !== 2 || crowded[block] === 1 || forkBreadth[block] < breadth[block]);
  const across = acrossInLanes(plan, children, standsApart);
  return { across, along: unit ? along : alignLeaves(along, children), unit };
}

function alongToScale({ count, parent, length, branch, room, gap }: Plan): Pick<Placed, 'along' | 'unit'> {
  const fixed = new Float64Array(count);
  const distance = new Float64Array(count);
  let unit = Infinity;
  let longest = 0;
  for (let block = 0; block < count; block++) {
    const above = parent[block];
    if (above < 0) continue;
    const own = branch?.[block] ?? Number.NaN;
    fixed[block] = fixed[above] + (Number.isNaN(own) ? length[above] + gap : 0);
    distance[block] = distance[above] + (own || 0);
    longest = Math.max(longest, distance[block]);
    if (distance[block] > 0) unit = Math.min(unit, (room - fixed[block] - length[block]) / distance[block]);
  }
  // A few tips would be lost in a drawing as long as the room.
  unit = Math.min(Math.max(unit, (LEAST_SHARE * room) / longest), (SHORTEST + LENGTH_A_NODE * count) / longest);
  if (!Number.isFinite(unit) || unit === 0) return { along: fixed };
  for (let block = 0; block < count; block++) fixed[block] += distance[block] * unit;
  return { along: fixed, unit };
}
