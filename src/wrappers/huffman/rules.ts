import { valuesAspect } from '../../core/trees/aspects.ts';
import type { Check, Table } from '../../core/trees/check.ts';
import { addDecimals, type Decimal } from '../../core/trees/decimal.ts';
import type { HuffmanNode, HuffmanTree } from '../../core/trees/huffman.ts';
import { compareKeys } from '../../core/trees/key.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import { named } from '../../core/trees/steps.ts';
import { builtUp, nodesOf } from '../../core/trees/walk.ts';
import { asNumber } from '../shared/keyed/numbers.ts';
import type { KeyedRules } from '../shared/keyed/spec.ts';
import { demanded, everyNode, ofBinaryTree } from '../shared/rules/checks.ts';
import { splitValues } from '../shared/rules/labels.ts';
import { spokenSymbol } from './symbols.ts';

const BLANK = /^[•·.*]?$/;

const isLeaf = (node: PlainNode): boolean => !node.children.some(Boolean);
const weightOf = (node: PlainNode): Decimal | undefined => asNumber(isLeaf(node) ? node.value : node.label);

/** Adds the weights of the node's children, if they all have one. */
function sumBelow(node: PlainNode): Decimal | undefined {
  const weights = node.children.flatMap((child) => (child ? [weightOf(child)] : []));
  return weights.length === 0 || weights.includes(undefined) ? undefined : (weights as Decimal[]).reduce(addDecimals);
}

/** Symbols at the leaves, and above them only weights or nothing. */
function isCodeTree(roots: readonly PlainNode[]): boolean {
  const isInner = (node: PlainNode): boolean => BLANK.test(node.label) || asNumber(node.label) !== undefined;
  const isBareLeaf =
    roots.length === 1 && isLeaf(roots[0]) && roots[0].value === undefined && !/.=\d/.test(roots[0].label);
  return roots.length === 1 && !isBareLeaf && nodesOf(roots).every((node) => isLeaf(node) || isInner(node));
}

function checkCode({ nodes }: Table): Check[] {
  const seen = new Set<string>();
  const symbols = everyNode(
    nodes.filter(isLeaf),
    'Each symbol is at one leaf',
    ({ label }) => seen.size === seen.add(label).size && `${named(label)} is at two leaves`,
  );
  const full = everyNode(
    nodes,
    'Every inner node has two children',
    (node) => node.children.filter(Boolean).length === 1 && `${named(node.label)} has only one child`,
  );
  const sums = everyNode(nodes, "Each weight is the sum of its children's", (node) => {
    const [weight, sum] = [weightOf(node), sumBelow(node)];
    return (
      weight !== undefined &&
      sum !== undefined &&
      compareKeys(weight, sum) !== 0 &&
      `The children of ${weight} weigh ${sum} together`
    );
  });
  return [
    demanded('One leaf a symbol', 'order', 'twice', symbols),
    demanded('Full', 'upkeep', 'one child', full),
    demanded('Weights add up', 'upkeep', 'wrong sum', sums),
  ];
}

export const HUFFMAN: KeyedRules<HuffmanTree<Decimal>> = {
  aspects: [valuesAspect('Weights of symbols', 'weight', 'write them as a=45')],
  kit: () => ({ slots: 'two', moves: ['plant'] }),
  isMeant: isCodeTree,
  candidates: (roots) =>
    isCodeTree(roots) && nodesOf(roots).every((node) => !isLeaf(node) || node.value !== undefined) ? [{}] : [],
  check: (roots) => ofBinaryTree(roots, checkCode),
  decode(roots) {
    for (const node of nodesOf(roots)) if (isLeaf(node)) node.label = node.label.replace(/^(.+):(?=[\d.]+$)/, '$1=');
    splitValues(roots);
    for (const node of nodesOf(roots).reverse()) {
      if (!isLeaf(node) && BLANK.test(node.label)) node.label = String(asNumber(node.value) ?? sumBelow(node) ?? '•');
      if (!isLeaf(node)) node.value = undefined;
    }
    return roots;
  },
  plant(tree, roots) {
    const nodes: HuffmanNode<Decimal>[] = [];
    builtUp<HuffmanNode<Decimal>>(roots, (source, [left = null, right = null], id) => {
      nodes[id] = {
        id,
        symbol: isLeaf(source) ? spokenSymbol(source.label) : undefined,
        weight: weightOf(source),
        left,
        right,
        parent: null,
      };
      for (const child of [left, right]) if (child) child.parent = nodes[id];
      return nodes[id];
    });
    const leaves = new Map(nodes.flatMap((node) => (node.symbol === undefined ? [] : [[node.symbol, node] as const])));
    Object.assign(tree, { nodes, made: nodes.length, leaves });
  },
};
