import { gap } from '../../core/gaps.ts';
import { checkNodeCount } from '../../core/limits.ts';
import { errorAt } from '../../core/places.ts';
import type { Parsed } from '../../protocol/format.ts';
import { binaryNodeAt, NULL_WORDS } from '../shared/arrays/list.ts';
import { linesOf } from '../shared/lines.ts';
import type { OpenNode } from '../shared/nodes.ts';
import { GUIDES } from './patterns.ts';

/** A binary tree printed with its root at the left and a node a line, as a reversed inorder walk prints it. */
export function readSideways(text: string): Parsed {
  const rows: { node: OpenNode; column: number }[] = [];
  for (const { text: line, start, end } of linesOf(text)) {
    const column = GUIDES.exec(line)?.[0].length ?? 0;
    if (column < line.length)
      checkNodeCount(rows.push({ node: binaryNodeAt(line.slice(column), start + column, end), column }));
  }
  // The right subtree is on top, unless the keys rise from the top down.
  const rises =
    rows.length > 2 && rows.every(({ node }, at) => at === 0 || Number(node.label) > Number(rows[at - 1].node.label));
  const [upper, lower] = rises ? [0, 1] : [1, 0];

  /** The nodes from the root down to the last line, through their lower children. */
  const spine: typeof rows = [];
  for (const row of rows) {
    while (spine.length > 0 && spine[spine.length - 1].column > row.column)
      row.node.children[upper] = spine.pop()?.node ?? null;
    const parent = spine.at(-1);
    if (parent?.column === row.column)
      throw errorAt('This node is level with the one that would be its parent', text, row.node.range.start);
    if (parent) parent.node.children[lower] = row.node;
    spine.push(row);
  }
  const roots = spine.slice(0, 1).map(({ node }) => node);
  for (const { node } of rows)
    node.children = node.children.map((child) => (child && NULL_WORDS.has(child.label) ? null : child));
  return {
    roots,
    notices: rises ? [gap('guess', 'The keys rise from the top down, so the upper branch was read as the left.')] : [],
  };
}
