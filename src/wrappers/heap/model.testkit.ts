import { ok } from 'node:assert';
import {
  ascending,
  everyNode,
  type Invariants,
  keyOf,
  keysOf,
  levelOrder,
} from '../shared/keyed/invariants.testkit.ts';
import { type Model, ofKeys } from '../shared/keyed/model.testkit.ts';
import type { Drawn } from '../shared/keyed/session.testkit.ts';

const invariants: Invariants = (root, { heap, arity }) => {
  const size = everyNode(root).length;
  const visit = (node: Drawn, index: number): void => {
    ok(index < size);
    node.children.forEach((child, side) => {
      if (!child) return;
      ok(heap === 'min' ? keyOf(node) <= keyOf(child) : keyOf(node) >= keyOf(child));
      ok(side < Number(arity));
      visit(child, Number(arity) * index + 1 + side);
    });
  };
  visit(root, 0);
  return keysOf(root);
};

const inOrder = (node: Drawn | null): string[] =>
  node ? [...inOrder(node.children[0]), node.label, ...node.children.slice(1).flatMap(inOrder)] : [];

const ofHeap = ofKeys(invariants, ({ held, sorted, remove, root }, { heap }) => {
  // The keys are in heap order already, so a sift moves nothing.
  const sift = (a) => (held.includes(a) ? 'nothing' : undefined);
  return {
    change: (a, b) => void (held.includes(a) && held.splice(held.indexOf(a), 1, b)),
    extract() {
      const top = sorted().at(heap === 'min' ? 0 : -1);
      remove(top);
      return top;
    },
    'sift-up': sift,
    'sift-down': sift,
    heapify: () => undefined,
    sort: sorted,
    array: () => levelOrder(root()).map(keyOf),
    inorder: () => inOrder(root()),
  };
});

export function model(keys: number[], settings): Model {
  // Keys that are left as given are a heap only if they come sorted.
  const sorted = settings.heap === 'min' ? ascending(keys) : ascending(keys).reverse();
  return ofHeap(settings.build === 'none' ? sorted : keys, settings);
}
