import type { Parsed } from '../../protocol/format.ts';
import { scanWhole, surplus } from '../shared/arrays/list.ts';
import { ARRAY_PREFIX } from '../shared/arrays/patterns.ts';
import type { OpenNode } from '../shared/nodes.ts';
import { skip } from '../shared/scan.ts';

/** LeetCode's N-ary level order, in which a null ends each node's children. */
export function readNary(text: string): Parsed {
  const { items, skipped } = scanWhole(text, skip(ARRAY_PREFIX, text, 0));
  const nodes: OpenNode[] = [];
  let parent = -1;
  for (const item of items) {
    if (!item) {
      parent += 1;
      continue;
    }
    if (nodes.length > 0 ? !nodes[parent] : parent >= 0) throw surplus(item, text);
    item.children = [];
    nodes[parent]?.children.push(item);
    nodes.push(item);
  }
  return { roots: nodes.slice(0, 1), notices: [], skipped };
}
