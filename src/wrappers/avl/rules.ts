import type { AvlNode } from '../../core/trees/avl.ts';
import { checkBalance } from '../../core/trees/check.ts';
import type { Key } from '../../core/trees/key.ts';
import { demanded } from '../shared/rules/checks.ts';

import { type SearchRules, searchRules } from '../shared/rules/search-tree.ts';

export const AVL: SearchRules = searchRules(
  (table) => [demanded('Balanced', 'upkeep', 'unbalanced', checkBalance(table))],
  (_, { left, right }, { balance }) => ({
    height: 1 + Math.max(...[left, right].map((child) => (child as AvlNode<Key, string> | null)?.height ?? 0)),
    ...(balance === 'right-left' && { mirrored: true }),
  }),
);
