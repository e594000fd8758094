import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import { ascending, everyNode, keyOf } from '../shared/keyed/invariants.testkit.ts';
import type { Model } from '../shared/keyed/model.testkit.ts';
import type { Drawn } from '../shared/keyed/session.testkit.ts';

export function model(keys: number[], { union }): Model {
  // A forest does not say in which order its items came, so they come in rising order.
  const items = ascending([...new Set(keys)]);
  const names = new Map(items.map((item) => [item, item]));
  let roots: Drawn[] = [];
  const holds = (nodes: readonly Drawn[], item: number) => nodes.some((node) => keyOf(node) === item);
  const parentOf = (item: number) =>
    roots.flatMap(everyNode).find(({ children }) => holds(children, item))?.label ?? item;
  return {
    input: items.join(' '),
    move(name, a, b) {
      const [p, q] = [a, b].map((at) => items[at % items.length]);
      const [from, to] = [names.get(p), names.get(q)];
      if (items.length === 0) return undefined;
      if (name === 'connected') return { text: `connected ${p} ${q}`, answer: from === to ? 'yes' : 'no' };
      if (name === 'find') return { text: `find ${p}`, answer: roots.find((root) => holds(everyNode(root), p)).label };
      if (name === 'parents') return { text: name, answer: items.map(parentOf).join(' ') };
      strictEqual(name, 'union');
      for (const [item, set] of names) if (set === from) names.set(item, to);
      return { text: `union ${p} ${q}` };
    },
    verify(forest) {
      roots = forest;
      const sets = forest.map((root) => everyNode(root).map(({ label }) => Number(label)));
      deepStrictEqual(ascending(sets.flat()), ascending(items));
      ok(sets.every((set) => set.every((item) => names.get(item) === names.get(set[0]))));
      strictEqual(sets.length, new Set(names.values()).size);
      const depth = (node: Drawn): number => Math.max(0, ...node.children.map((child) => 1 + depth(child)));
      if (union !== 'plain') ok(forest.every((root, at) => 2 ** depth(root) <= sets[at].length));
    },
  };
}
