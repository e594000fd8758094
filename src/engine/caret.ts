import type { Range } from '../core/errors.ts';
import type { TreeWrapper } from '../protocol/wrapper.ts';
import type { Flattened } from '../scene/flatten.ts';

/** The box is -1 where the caret touches no node's text. */
export interface AtCaret {
  readonly box: number;
  readonly range?: Range;
}

const NOWHERE: AtCaret = { box: -1 };

/** The node with the shortest range that touches the caret. */
export function narrowestAt<Node>(
  { nodes, tree }: Flattened<Node>,
  wrapper: TreeWrapper<Node>,
  caret: number,
): AtCaret {
  let best = NOWHERE;
  let shortest = Infinity;
  nodes.forEach((node, box) => {
    const range = node === undefined ? undefined : wrapper.range?.(node, caret);
    if (!range || caret < range.start || caret > range.end || range.end - range.start > shortest) return;
    // The same text again, outside the best node's subtree, is a copy: of a YAML anchor, or of a shared base class.
    if (range.start === best.range?.start && range.end === best.range.end && box >= tree.end[best.box]) return;
    best = { box, range };
    shortest = range.end - range.start;
  });
  return best;
}
