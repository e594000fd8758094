import { counted } from '../../core/text.ts';
import type { Check, Table } from '../../core/trees/check.ts';
import type { Decimal } from '../../core/trees/decimal.ts';
import { compareKeys } from '../../core/trees/key.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import type { SegmentNode, SegmentTree } from '../../core/trees/segment-tree.ts';
import { named } from '../../core/trees/steps.ts';
import { builtUp, nodesOf } from '../../core/trees/walk.ts';
import type { Settings } from '../../protocol/settings.ts';
import { asNumber } from '../shared/keyed/numbers.ts';
import { chosen } from '../shared/keyed/settings.ts';
import type { KeyedRules } from '../shared/keyed/spec.ts';
import { AS_LEVEL_ORDER, demanded, everyNode, ofBinaryTree } from '../shared/rules/checks.ts';
import { COMBINE, COMBINERS } from './combine.ts';

const totalOf = (node: PlainNode | null): Decimal => asNumber(node?.label) as Decimal;

function checkSegments({ nodes, left, right }: Table, settings: Settings): Check[] {
  const numbers = everyNode(nodes, '', ({ label }) => asNumber(label) === undefined && `${named(label)} is no number`);
  if (!numbers.holds) return [demanded('Numbers', 'structure', 'no number', numbers)];
  const cells = new Int32Array(nodes.length);
  for (let at = nodes.length - 1; at >= 0; at--) cells[at] = (cells[left[at]] ?? 0) + (cells[right[at]] ?? 0) || 1;
  const halves = everyNode(nodes, 'Each range is split at its middle', ({ label }, at) => {
    const [onLeft, onRight] = [cells[left[at]] ?? 0, cells[right[at]] ?? 0];
    const isHalved = onLeft === 0 ? onRight === 0 : onRight > 0 && onLeft === Math.ceil(cells[at] / 2);
    return !isHalved && `${named(label)} has ${counted(onLeft, 'cell')} on its left and ${onRight} on its right`;
  });
  const halved = demanded('Halved', 'structure', 'not halved', halves);
  if (!halved.holds) return [halved];
  const { combine, title } = COMBINERS[chosen(COMBINE, settings)];
  const totals = everyNode(nodes, `Each node is the ${title.toLowerCase()} of its children`, (node) => {
    const wanted = node.children[0] ? combine(totalOf(node.children[0]), totalOf(node.children[1])) : totalOf(node);
    return (
      compareKeys(wanted, totalOf(node)) !== 0 &&
      `The ${title.toLowerCase()} of the children of ${node.label} is ${wanted}`
    );
  });
  return [halved, demanded('Totals', 'order', 'wrong total', totals)];
}

export const SEGMENT: KeyedRules<SegmentTree<Decimal>> = {
  aspects: [],
  asSpelled: AS_LEVEL_ORDER,
  kit: () => ({ slots: 'two', badge: ({ badge }) => badge }),
  decode: (roots) => roots,
  candidates: () => Object.keys(COMBINERS).map((combine) => ({ combine })),
  check: (roots, settings) => ofBinaryTree(roots, (table) => checkSegments(table, settings)),
  plant(tree, roots) {
    // Leaves are made from right to left.
    let cell = nodesOf(roots).filter(({ children }) => !children[0]).length;
    const [root = null] = builtUp<SegmentNode<Decimal>>(roots, (source, [left = null, right = null], id) => {
      const low = left?.low ?? --cell;
      return { id, low, high: right?.high ?? low, total: totalOf(source), left, right };
    });
    tree.root = root;
  },
};
