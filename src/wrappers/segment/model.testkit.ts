import { strictEqual } from 'node:assert';
import { ascending, everyNode } from '../shared/keyed/invariants.testkit.ts';
import type { Model } from '../shared/keyed/model.testkit.ts';

export function model(keys: number[], { combine }): Model {
  const cells = keys.map((key) => key - 5);
  const total = (some: number[]) => (combine === 'sum' ? some.reduce((a, b) => a + b) : Math[combine](...some));
  return {
    input: cells.join(' '),
    move(name, a, b) {
      const [low, high] = ascending([a % cells.length, b % cells.length]);
      if (cells.length === 0) return undefined;
      if (name === 'query') return { text: `query ${low} ${high}`, answer: String(total(cells.slice(low, high + 1))) };
      strictEqual(name, 'set');
      cells[low] = b;
      return { text: `set ${low} ${b}` };
    },
    verify([root]) {
      strictEqual(everyNode(root ?? null).length, Math.max(0, 2 * cells.length - 1));
      for (const { label, badge } of everyNode(root ?? null)) {
        const [low, high = low] = badge.split('–').map(Number);
        strictEqual(Number(label), total(cells.slice(low, high + 1)));
      }
    },
  };
}
