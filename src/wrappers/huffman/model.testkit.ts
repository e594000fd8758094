import { strictEqual } from 'node:assert';
import { ascending } from '../shared/keyed/invariants.testkit.ts';
import type { Model } from '../shared/keyed/model.testkit.ts';
import type { Drawn } from '../shared/keyed/session.testkit.ts';

export function model(weights: number[]): Model {
  const symbol = (at: number) => String.fromCodePoint(0x4e00 + at);
  // The cost of an optimal code is the sum of the weights of all joins.
  let [cost, left] = [0, ascending(weights)];
  while (left.length > 1) {
    cost += left[0] + left[1];
    left = ascending([left[0] + left[1], ...left.slice(2)]);
  }
  const codes = new Map<string, string>();
  return {
    input: weights.map((weight, at) => `${symbol(at)}=${weight}`).join(' '),
    move(name, a, b) {
      if (weights.length === 0) return undefined;
      const word = [a, b].map((at) => symbol(at % weights.length));
      const bits = word.map((each) => codes.get(each));
      if (name === 'encode') return { text: `encode ${word.join('')}`, answer: bits.join(' ') };
      if (name === 'decode') return { text: `decode ${bits.join('')}`, answer: word.join('') };
      strictEqual(name, 'codes');
      return { text: name, answer: weights.map((_, at) => `${symbol(at)}=${codes.get(symbol(at))}`).join(' ') };
    },
    verify([root]) {
      const spent = (node: Drawn, code: string): number => {
        if (node.children[0]) return spent(node.children[0], `${code}0`) + spent(node.children[1], `${code}1`);
        codes.set(node.label, code || '0');
        return code.length * Number(node.value);
      };
      strictEqual(root ? spent(root, '') : 0, cost);
      strictEqual(codes.size, weights.length);
    },
  };
}
