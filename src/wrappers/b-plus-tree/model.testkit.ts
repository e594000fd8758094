import { ok, strictEqual } from 'node:assert';
import { everyNode, heightOf, type Invariants, keysOf } from '../shared/keyed/invariants.testkit.ts';
import { ofKeys } from '../shared/keyed/model.testkit.ts';

const invariants: Invariants = (root, settings) => {
  const order = Number(settings.order);
  const leafKeys = (top) => everyNode(top).flatMap((node) => (node.children.length > 0 ? [] : keysOf(node)));
  for (const node of everyNode(root)) {
    const keys = node.label.split(' | ').map((part) => Number.parseInt(part, 10));
    const fewest = node.children.length > 0 ? Math.ceil(order / 2) - 1 : Math.ceil((order - 1) / 2);
    ok(keys.length < order && keys.length >= (node === root ? 1 : fewest));
    ok([0, keys.length + 1].includes(node.children.length));
    node.children.forEach((child, at) => {
      if (settings.separators === 'update' && at > 0) strictEqual(keys[at - 1], leafKeys(child)[0]);
      strictEqual(heightOf(child), heightOf(node) - 1);
      ok(leafKeys(child).every((key) => key >= (keys[at - 1] ?? -1) && key < (keys[at] ?? 1_000)));
    });
  }
  return leafKeys(root);
};

export const model = ofKeys(invariants, undefined, { keysInLeaves: true });
