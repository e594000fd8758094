import { ok } from 'node:assert';
import { everyNode, heightOf, type Invariants, searchOrder } from '../shared/keyed/invariants.testkit.ts';
import { ofKeys } from '../shared/keyed/model.testkit.ts';

const invariants: Invariants = (root, settings) => {
  for (const { children, badge } of everyNode(root)) {
    const lean = heightOf(children[0]) - heightOf(children[1]);
    ok(Math.abs(lean) <= 1 && Number(badge) === (settings.balance === 'right-left' ? -lean : lean));
  }
  return searchOrder(root, settings);
};

export const model = ofKeys(invariants);
