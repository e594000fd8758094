import { ok } from 'node:assert';
import { copies, type Invariants } from '../shared/keyed/invariants.testkit.ts';
import { ofKeys } from '../shared/keyed/model.testkit.ts';
import type { Drawn } from '../shared/keyed/session.testkit.ts';

const invariants: Invariants = (root, { compress }) => {
  const words = (node: Drawn, word: string): number[] => {
    const children = node.children as Drawn[];
    ok(node.badge || children.length > 0);
    ok(children.every((child, at) => at === 0 || children[at - 1].label[0] < child.label[0]));
    ok(node === root || (compress === 'yes' ? node.badge || children.length > 1 : !/^\d\d/.test(node.label)));
    const own = node.badge ? copies(Number(word), node.label) : [];
    return [...own, ...children.flatMap((child) => words(child, word + child.label.split(' ')[0]))];
  };
  return words(root, '');
};

export const model = ofKeys(
  invariants,
  ({ sorted }) => ({ prefix: (a) => sorted().filter((word) => String(word).startsWith(String(a))) }),
  { sort: (words) => words.toSorted(), wordsOf: ({ label }) => (label === '•' ? [] : [label.split(' ')[0]]) },
);
