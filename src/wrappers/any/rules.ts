import { checkBinaryTree } from '../../core/trees/check.ts';
import { nodesOf } from '../../core/trees/walk.ts';
import type { Rules } from '../../protocol/rules.ts';
import { splitColors, splitValues } from '../shared/rules/labels.ts';

/** Any tree has no rules. Of a binary one, it tells what it happens to be. */
export const ANY: Rules = {
  check: (roots) => (roots.length === 1 && checkBinaryTree(roots[0])) || [],
  kit: (roots) =>
    nodesOf(roots).some(({ children }) => children.includes(null))
      ? { slots: 'two', moves: ['rotate'] }
      : { slots: 'row', moves: ['plant'] },
  decode(roots, like = []) {
    const mine = nodesOf(like);
    if (mine.some(({ value }) => value !== undefined)) splitValues(roots, like);
    if (mine.some(({ color }) => color === 'red' || color === 'black')) splitColors(roots, like);
    for (const node of nodesOf(roots)) node.key = undefined;
    return roots;
  },
};
