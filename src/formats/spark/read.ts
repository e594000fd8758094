import type { Parsed } from '../../protocol/format.ts';
import { treesInLog } from '../shared/log-trees.ts';
import { addDetail } from '../shared/nodes.ts';
import { SPARK_BRANCH } from './patterns.ts';

/** Spark's `explain()`. The name of each plan goes to the inspector of its root. */
export function readSparkPlan(text: string): Parsed {
  const headings = [...text.matchAll(/^== (.+) ==$/gm)];
  const trees = treesInLog(
    text.replace(/^== .+ ==$/gm, (line) => ' '.repeat(line.length)),
    SPARK_BRANCH,
    /^/,
  );
  for (const root of trees.roots) {
    const heading = headings.findLast(({ index }) => index < (root.range?.start ?? 0));
    if (heading) addDetail(root, 'Plan', heading[1]);
  }
  return trees;
}
