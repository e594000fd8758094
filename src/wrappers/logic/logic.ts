import type { Formula } from '../../core/logic/formula.ts';
import type { TreeType } from '../../protocol/tree-type.ts';
import { readLogic } from './reading.ts';

export const logicWrapper: TreeType<Formula> = {
  children: (node) => node.children,
  label: (node) => node.label,
  id: (node) => 2 * node.at,
  range: ({ start, end }) => ({ start, end }),
  read: readLogic,
  placeholder: 'A formula, such as not p or q -> r',
  samples: [
    { title: 'A formula', input: '(p ∨ ¬q) → (p ∧ q)' },
    { title: 'A tautology', input: '((p -> q) and (q -> r)) -> (p -> r)' },
    { title: 'An argument', input: 'P → Q, ¬Q ∴ ¬P' },
    { title: 'A fallacy', input: 'P → Q, Q ∴ P', operation: 'classify', job: 'Check homework' },
    { title: 'De Morgan', input: '¬(p ∧ q), ¬p ∨ ¬q' },
  ],
  operations: [
    { name: 'table', title: 'Truth table', transient: true },
    { name: 'classify', title: 'Classify', transient: true },
    { name: 'main', title: 'Main connective', transient: true },
  ],
  exercises: async () => (await import('./exercises.ts')).logicExercises(),
};
