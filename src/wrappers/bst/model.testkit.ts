import { everyNode, keyOf, searchOrder } from '../shared/keyed/invariants.testkit.ts';
import { type Model, ofKeys } from '../shared/keyed/model.testkit.ts';
import type { Drawn } from '../shared/keyed/session.testkit.ts';

const ofSearchTree = ofKeys(searchOrder);

export function model(keys: number[], settings): Model {
  const plain = ofSearchTree(keys, settings);
  let nodes: Drawn[] = [];
  return {
    ...plain,
    move(name, a, b) {
      if (!name.startsWith('rotate')) return plain.move(name, a, b);
      // A node with a duplicate of its own may refuse to rotate.
      const isSingle = (node: Drawn) => nodes.filter((other) => keyOf(other) === keyOf(node)).length === 1;
      const able = nodes.filter((node) => node.children[name === 'rotate-left' ? 1 : 0] && isSingle(node));
      return able.length > 0 ? { text: `${name} ${keyOf(able[a % able.length])}` } : undefined;
    },
    verify(forest) {
      plain.verify(forest);
      nodes = forest.flatMap(everyNode);
    },
  };
}
