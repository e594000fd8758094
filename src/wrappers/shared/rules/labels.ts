import { fieldName, isSurely, suggests } from '../../../core/field-roles.ts';
import type { Aspect } from '../../../core/trees/aspects.ts';
import { type Key, keyFromText } from '../../../core/trees/key.ts';
import type { Entry } from '../../../core/trees/keyed-tree.ts';
import type { PlainNode } from '../../../core/trees/plain.ts';
import { named } from '../../../core/trees/steps.ts';
import { nodesOf } from '../../../core/trees/walk.ts';

// Plain formats have only labels, so a value is written `a=1`, copies `a ×2`, and a colour `a:R` or `2B`.

type Roots = readonly PlainNode[];

const COLORED = /^(.+?)([\s:_(]*)(r|b|red|black)\)?$/i;
const COPIES_AT_END = / ?×([1-9]\d{0,6})$/;

export const COPIES: Aspect = {
  title: 'Copies',
  advice: 'write them as 3 ×2',
  isDue: true,
  of: ({ label }) =>
    label.includes('×')
      ? label
          .split('|')
          .map((cell) => /×(\d+)/.exec(cell)?.[1] ?? 1)
          .join('|')
      : undefined,
  say: ({ label }) => named(label),
};

/** Leaves a tree alone that has values of its own, or that is to be compared with one that has none. */
export function splitValues(roots: Roots, like?: Roots): void {
  const hasValues = (forest: Roots): boolean => nodesOf(forest).some(({ value }) => value !== undefined);
  if (hasValues(roots) || (like && nodesOf(like).some(({ label }) => label.includes('=')))) return;
  for (const node of nodesOf(roots)) {
    const sign = node.label.indexOf('=', 1);
    if (sign > 0) [node.label, node.value] = [node.label.slice(0, sign).trim(), node.label.slice(sign + 1).trim()];
  }
}

/** Comes after `splitValues`. Once any node has a colour, the others are black. */
export function splitColors(roots: Roots, like?: Roots): void {
  const nodes = nodesOf(roots);
  // Keys such as `car` and `bob` end in these letters too. After a word, they are colours only if all labels have one.
  const allEndSo = (all: Roots): boolean => all.every(({ label }) => COLORED.test(label));
  const areAllMarked = allEndSo(nodes) && (like ? !allEndSo(nodesOf(like)) : nodes.length > 1);
  for (const node of nodes) {
    node.color ??= colorAmong(node.details);
    if (node.color) continue;
    const [, value, afterValue] = /^(.*):(r|b|red|black)$/is.exec(node.value ?? '') ?? [];
    const [, key, sign, afterKey] = COLORED.exec(node.label) ?? [];
    const isMark = afterKey && (sign !== '' || areAllMarked || typeof keyFromText(key) !== 'string');
    if (afterValue) node.value = value;
    else if (isMark) node.label = key;
    else continue;
    node.color = /^r/i.test(afterValue ?? afterKey) ? 'red' : 'black';
  }
  if (nodes.some(({ color }) => color)) for (const node of nodes) node.color ??= 'black';
}

/** Programs also store a colour as a letter, as a constant of their own, or as a flag such as `isRed`. */
function colorAmong(details: PlainNode['details'] = []): 'red' | 'black' | undefined {
  for (const [key, text] of details) {
    const name = fieldName(key);
    const written = isSurely('color', name) && /^(?:\w+[.:]+)?["']?(r|b)(?:ed|lack)?["']?$/i.exec(text)?.[1];
    if (written) return /r/i.test(written) ? 'red' : 'black';
    const flag = suggests('color', name) && /red|black/.exec(name)?.[0];
    if (flag && /^(?:true|false|1|0)$/i.test(text)) return (flag === 'red') === /^[t1]/i.test(text) ? 'red' : 'black';
  }
  return undefined;
}

export function splitCopies(roots: Roots): void {
  for (const node of nodesOf(roots)) node.key = node.label.replace(COPIES_AT_END, '') || node.label;
}

/** The entry that a label and a value stand for. */
export function entryOf({ label, value }: Pick<PlainNode, 'label' | 'value'>): Entry<Key, string> {
  const copies = COPIES_AT_END.exec(label);
  const hasCopies = copies !== null && copies.index > 0;
  return {
    key: keyFromText(hasCopies ? label.slice(0, copies.index) : label),
    value,
    count: hasCopies ? Number(copies[1]) : 1,
  };
}

/** `decode` for a tree with one key to a node. */
export function decodeEntries(roots: Roots, like?: Roots): Roots {
  splitValues(roots, like);
  splitCopies(roots);
  return roots;
}
