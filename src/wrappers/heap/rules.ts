import { checkCompleteness, checkHeapOrder } from '../../core/trees/check.ts';
import { VALUES } from '../../core/trees/compare.ts';
import type { Heap } from '../../core/trees/heap.ts';
import { type Key, keyFromText } from '../../core/trees/key.ts';
import { levels } from '../../core/trees/traverse.ts';
import type { KeyedRules } from '../shared/keyed/spec.ts';
import { areLabelled, demanded, ofBinaryTree } from '../shared/rules/checks.ts';
import { splitValues } from '../shared/rules/labels.ts';

export const HEAP: KeyedRules<Heap<Key, string>> = {
  aspects: [VALUES],
  kit: () => ({ slots: 'two', moves: ['swap'] }),
  decode(roots, like) {
    splitValues(roots, like);
    return roots;
  },
  candidates: (roots) => (areLabelled(roots) ? [{ heap: 'min' }, { heap: 'max' }] : []),
  check: (roots, { heap }) =>
    ofBinaryTree(roots, (table) => [
      demanded('Complete', 'structure', 'after a gap', checkCompleteness(table)),
      demanded('Heap order', 'order', 'out of order', checkHeapOrder(table, heap === 'max' ? -1 : 1)),
    ]),
  plant(heap, roots) {
    const cells = roots.flatMap((root) => [...levels(root, ({ children }) => children)].flat());
    heap.lay(
      cells.map(({ label }) => keyFromText(label)),
      { values: cells.map(({ value }) => value) },
    );
  },
};
