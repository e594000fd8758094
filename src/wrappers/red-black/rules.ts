import { counted } from '../../core/text.ts';
import { type Aspect, COLORS, VALUES } from '../../core/trees/aspects.ts';
import { type Check, fault, type Table, type Verdict } from '../../core/trees/check.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import { named } from '../../core/trees/steps.ts';
import { captionOf } from '../../formats/shared/caption.ts';
import type { Settings } from '../../protocol/settings.ts';
import { areLabelled, demanded, everyNode } from '../shared/rules/checks.ts';
import { COPIES, splitColors, splitCopies, splitValues } from '../shared/rules/labels.ts';

import { everyChild, type SearchRules, searchRules, settleSides } from '../shared/rules/search-tree.ts';

const isRed = (node: PlainNode | null | undefined): boolean => node?.color === 'red';

/** An answer with no colours lacks the red nodes. If there are none, it may only have left black unmarked. */
const REDS: Aspect = { ...COLORS, isDue: true, of: (node) => (isRed(node) ? 'red' : undefined) };

function checkBlackHeights(table: Table): Verdict {
  const { nodes, left, right } = table;
  const heights = new Int32Array(nodes.length);
  for (let at = nodes.length - 1; at >= 0; at--) {
    const [onLeft, onRight] = [heights[left[at]] ?? 0, heights[right[at]] ?? 0];
    if (onLeft !== onRight) {
      return fault(
        table,
        `Paths down from ${named(nodes[at].label)} pass ${counted(onLeft, 'black node')} on its left, and ${onRight} on its right`,
        at,
      );
    }
    heights[at] = onLeft + (isRed(nodes[at]) ? 0 : 1);
  }
  return { holds: true, reason: 'All paths down from a node pass equally many black nodes' };
}

function redBlackRules(table: Table, { variant }: Settings): Check[] {
  const root = everyNode(
    table.nodes.slice(0, 1),
    'The root is black',
    (node) => isRed(node) && `The root ${named(node.label)} is red`,
  );
  const reds = everyChild(
    table,
    'No red node has a red child',
    (child, parent) =>
      isRed(child) && isRed(parent) && `${named(child.label)} and its parent ${named(parent.label)} are both red`,
  );
  const checks = [
    demanded('Black root', 'upkeep', 'red root', root),
    demanded('No two reds', 'upkeep', 'two reds', reds),
    demanded('Black height', 'upkeep', 'black height', checkBlackHeights(table)),
  ];
  if (variant !== 'left-leaning') return checks;
  const lean = everyChild(
    table,
    'No right child is red',
    (child, parent, isRight) =>
      isRight && isRed(child) && `${named(child.label)}, the right child of ${named(parent.label)}, is red`,
  );
  return [...checks, demanded('Leans left', 'upkeep', 'leans right', lean)];
}

export const RED_BLACK: SearchRules = {
  ...searchRules(redBlackRules, (source) => ({ color: isRed(source) ? 'red' : 'black' })),
  aspects: [VALUES, COPIES, REDS, COLORS],
  settle(roots, settings, isPositional) {
    const sides = settleSides(roots, settings, isPositional);
    return sides ?? (roots[0] && !roots[0].color ? 'No colour was given, so every node was taken as black' : undefined);
  },
  kit: () => ({ slots: 'two', moves: ['rotate'], colors: { title: 'Recolour', choices: ['red', 'black'] } }),
  decode(roots, like) {
    splitValues(roots, like);
    splitColors(roots, like);
    splitCopies(roots);
    return roots;
  },
  spell: (node) => captionOf(node) + (isRed(node) ? ':R' : /(?:r|b|red|black)\)?$/i.test(captionOf(node)) ? ':B' : ''),
  candidates: (roots) => (areLabelled(roots) ? [{ variant: 'clrs' }] : []),
};
