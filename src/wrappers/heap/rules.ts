import { VALUES } from '../../core/trees/aspects.ts';
import { type Check, checkCompleteness, checkHeapOrder } from '../../core/trees/check.ts';
import type { Heap } from '../../core/trees/heap.ts';
import { compareKeys, type Key, keyFromText } from '../../core/trees/key.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import { putLoneChildrenLeft } from '../../core/trees/sides.ts';
import { named } from '../../core/trees/steps.ts';
import { levels } from '../../core/trees/traverse.ts';
import { nodesOf } from '../../core/trees/walk.ts';
import { asNumber } from '../shared/keyed/numbers.ts';
import type { KeyedRules } from '../shared/keyed/spec.ts';
import { areLabelled, demanded, everyNode, ofBinaryTree, ofOneTree } from '../shared/rules/checks.ts';
import { splitValues } from '../shared/rules/labels.ts';

function cellsOf(root: PlainNode): PlainNode[] {
  return [...levels(root, ({ children }) => children)].flat();
}

/** The rules of a heap whose nodes have more than two slots. They are those of its array. */
function checkWideHeap(root: PlainNode, arity: number, kind: 'min' | 'max'): Check[] {
  const cells = cellsOf(root);
  const narrow = everyNode(
    cells,
    `No node has more than ${arity} children`,
    ({ label, children: { length } }) => length > arity && `${named(label)} has ${length} children`,
  );
  if (!narrow.holds) return [demanded('Few enough children', 'structure', 'too many', narrow)];
  const parentOf = (at: number): PlainNode => cells[Math.floor((at - 1) / arity)];
  const complete = everyNode(
    cells,
    'Every level is full, except perhaps the last, which fills from the left',
    (node, at) =>
      at > 0 &&
      parentOf(at).children[(at - 1) % arity] !== node &&
      `${named(node.label)} comes after a gap: ${named(parentOf(at).label)} has room for a child`,
  );
  const structure = demanded('Complete', 'structure', 'after a gap', complete);
  if (!complete.holds) return [structure];
  const [sign, wrong] = kind === 'min' ? [1, 'smaller'] : [-1, 'larger'];
  const keyOf = ({ key, label }: PlainNode): Key => keyFromText(key ?? label);
  const order = everyNode(
    cells,
    `A ${kind}-heap: no child is ${wrong} than its parent`,
    (node, at) =>
      at > 0 &&
      sign * compareKeys(keyOf(node), keyOf(parentOf(at))) < 0 &&
      `This is a ${kind}-heap, but ${named(node.label)} is ${wrong} than its parent ${named(parentOf(at).label)}`,
  );
  return [structure, demanded('Heap order', 'order', 'out of order', order)];
}

export const HEAP: KeyedRules<Heap<Key, string>> = {
  aspects: [VALUES],
  asSpelled: { title: 'Read the list as the heap’s array', setting: 'build', value: 'none' },
  kit: (_, { arity = '2' }) => ({ slots: arity === '2' ? 'two' : 'row', moves: ['swap'] }),
  decode(roots, like) {
    splitValues(roots, like);
    // A heap's array has no place for a right child alone.
    if (like && nodesOf(like).some(({ children }) => children.includes(null))) putLoneChildrenLeft(roots);
    return roots;
  },
  candidates(roots) {
    const widest = nodesOf(roots).reduce((most, { children }) => Math.max(most, children.length), 2);
    // A wide tree of words that happen to be in order is a list under a heading, and no heap.
    const arities =
      widest > 2 && nodesOf(roots).every(({ label }) => asNumber(label) !== undefined)
        ? [{ arity: String(widest) }]
        : [];
    return areLabelled(roots) ? [{ heap: 'min' }, { heap: 'max' }, ...arities] : [];
  },
  check: (roots, { heap, arity = '2' }) =>
    arity !== '2'
      ? ofOneTree(roots, (root) => checkWideHeap(root, Number(arity), heap === 'max' ? 'max' : 'min'))
      : ofBinaryTree(roots, (table) => [
          demanded('Complete', 'structure', 'after a gap', checkCompleteness(table)),
          demanded('Heap order', 'order', 'out of order', checkHeapOrder(table, heap === 'max' ? -1 : 1)),
        ]),
  plant(heap, roots) {
    const cells = roots.flatMap(cellsOf);
    heap.lay(
      cells.map(({ label }) => keyFromText(label)),
      { values: cells.map(({ value }) => value) },
    );
  },
};
