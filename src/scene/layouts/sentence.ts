import { acrossInLanes } from './lanes.ts';
import { alignLeaves, alongByLevel, childCounts, type Placed, type Plan } from './plan.ts';

/** The leaves in one row, where they read as the sentence, and each phrase over its words. */
export function layOutSentence(plan: Plan): Placed {
  const children = childCounts(plan);
  const along = alongByLevel(plan);
  return {
    across: acrossInLanes(plan, children, () => false),
    along: plan.isRagged ? along : alignLeaves(along, children),
  };
}
