import { ok, strictEqual } from 'node:assert';
import { everyNode, type Invariants, searchOrder } from '../shared/keyed/invariants.testkit.ts';
import { ofKeys } from '../shared/keyed/model.testkit.ts';
import type { Drawn } from '../shared/keyed/session.testkit.ts';

function blackHeight(node: Drawn | null): number {
  if (!node) return 0;
  const [left, right] = node.children.map(blackHeight);
  strictEqual(left, right);
  ok(node.color === 'black' || node.children.every((child) => child?.color !== 'red'));
  return left + (node.color === 'black' ? 1 : 0);
}

const invariants: Invariants = (root, settings) => {
  strictEqual(root.color, 'black');
  blackHeight(root);
  if (settings.variant === 'left-leaning') ok(everyNode(root).every(({ children }) => children[1]?.color !== 'red'));
  return searchOrder(root, settings);
};

export const model = ofKeys(invariants);
