import { acrossInLanes } from './lanes.ts';
import { alongByLevel, childCounts, type Placed, type Plan } from './plan.ts';

/** One column a node. The columns of a search tree are its keys in order, and a rotation moves nodes only up and down. */
export function layOutInorder(plan: Plan): Placed {
  return { across: acrossInLanes(plan, childCounts(plan), () => true), along: alongByLevel(plan) };
}
