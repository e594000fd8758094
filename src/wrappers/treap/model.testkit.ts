import { ok } from 'node:assert';
import { everyNode, type Invariants, searchOrder } from '../shared/keyed/invariants.testkit.ts';
import { ofKeys } from '../shared/keyed/model.testkit.ts';

const invariants: Invariants = (root, settings) => {
  for (const { value, children } of everyNode(root))
    ok(children.every((child) => !child || Number(child.value) >= Number(value)));
  return searchOrder(root, settings);
};

export const model = ofKeys(invariants);
