import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import * as rules from './rules.testkit.ts';
import { ascending, everyNode, type Rules } from './rules.testkit.ts';
import type { Drawn } from './session.testkit.ts';

type Settings = Record<string, string>;

/** A plain stand-in for one tree, started from a list of small numbers. */
export interface Model {
  readonly input: string;
  /** Makes a move of the two numbers: its text, and how its result must end, where it has one that is plain. */
  move(name: string, a: number, b: number): { text: string; answer?: string } | undefined;
  /** Asserts that the drawn tree keeps its rules and holds what the model holds. */
  verify(forest: Drawn[]): void;
}

function ofKeys(check: Rules, isOfWords = false) {
  return (keys: number[], settings: Settings): Model => {
    const { duplicates, heap } = settings;
    const held = duplicates === 'ignore' ? [...new Set(keys)] : [...keys];
    const remove = (key: number) => void (held.includes(key) && held.splice(held.indexOf(key), 1));
    const sorted = () => (isOfWords ? held.toSorted() : ascending(held));
    const answers: Record<string, (a: number, b: number) => unknown> = {
      insert: (a) => void (!(duplicates === 'ignore' && held.includes(a)) && held.push(a)),
      delete: remove,
      change: (a, b) => void (held.includes(a) && held.splice(held.indexOf(a), 1, b)),
      search: (a) => held.find((key) => key === a),
      min: () => sorted()[0],
      max: () => sorted().at(-1),
      successor: (a) => sorted().find((key) => key > a),
      predecessor: (a) => sorted().findLast((key) => key < a),
      rank: (a) => sorted().indexOf(a) + 1 || undefined,
      select: (a) => sorted()[a],
      range: (a, b) =>
        sorted()
          .filter((key) => (key - a) * (key - b) <= 0)
          .join(' ') || undefined,
      sort: () => sorted().join(' ') || undefined,
      ...(heap ? {} : { inorder: () => sorted().join(' ') || undefined }),
      extract() {
        const top = sorted().at(heap === 'min' ? 0 : -1);
        remove(top);
        return top;
      },
    };
    return {
      input: keys.join(' '),
      move(name, a, b) {
        if (!answers[name]) return undefined;
        const numbers = name === 'select' ? [a + 1] : [a, b].slice(0, answers[name].length);
        return { text: [name, ...numbers].join(' '), answer: answers[name](a, b)?.toString() };
      },
      verify: ([root]) => deepStrictEqual(root ? ascending(check(root, settings)) : [], ascending(held)),
    };
  };
}

function huffman(weights: number[]): Model {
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
      return name === 'decode' ? { text: `decode ${bits.join('')}`, answer: word.join('') } : undefined;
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

function unionFind(keys: number[], { union }: Settings): Model {
  const items = [...new Set(keys)];
  const names = new Map(items.map((item) => [item, item]));
  return {
    input: items.join(' '),
    move(name, a, b) {
      const [p, q] = [a, b].map((at) => items[at % items.length]);
      const [from, to] = [names.get(p), names.get(q)];
      if (items.length === 0) return undefined;
      if (name === 'connected') return { text: `connected ${p} ${q}`, answer: from === to ? 'yes' : 'no' };
      if (name !== 'union') return undefined;
      for (const [item, set] of names) if (set === from) names.set(item, to);
      return { text: `union ${p} ${q}` };
    },
    verify(forest) {
      const sets = forest.map((root) => everyNode(root).map(({ label }) => Number(label)));
      deepStrictEqual(ascending(sets.flat()), ascending(items));
      ok(sets.every((set) => set.every((item) => names.get(item) === names.get(set[0]))));
      strictEqual(sets.length, new Set(names.values()).size);
      const depth = (node: Drawn): number => Math.max(0, ...node.children.map((child) => 1 + depth(child)));
      if (union !== 'plain') ok(forest.every((root, at) => 2 ** depth(root) <= sets[at].length));
    },
  };
}

function segment(keys: number[], { combine }: Settings): Model {
  const cells = keys.map((key) => key - 5);
  const total = (some: number[]) => (combine === 'sum' ? some.reduce((a, b) => a + b) : Math[combine](...some));
  return {
    input: cells.join(' '),
    move(name, a, b) {
      const [low, high] = ascending([a % cells.length, b % cells.length]);
      if (cells.length === 0) return undefined;
      if (name === 'query') return { text: `query ${low} ${high}`, answer: String(total(cells.slice(low, high + 1))) };
      if (name !== 'set') return undefined;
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

/** By the id of the type. */
export const MODELS: Record<string, (keys: number[], settings: Settings) => Model> = {
  bst: ofKeys(rules.searchRules),
  avl: ofKeys(rules.avlRules),
  'red-black': ofKeys(rules.redBlackRules),
  // Keys that are left as given are a heap only if they come sorted.
  heap(keys, settings) {
    const sorted = settings.heap === 'min' ? ascending(keys) : ascending(keys).reverse();
    return ofKeys(rules.heapRules)(settings.build === 'none' ? sorted : keys, settings);
  },
  'b-tree': ofKeys(rules.bTreeRules),
  trie: ofKeys(rules.trieRules, true),
  splay: ofKeys(rules.searchRules),
  treap: ofKeys(rules.treapRules),
  'b-plus-tree': ofKeys(rules.bPlusRules),
  huffman,
  'union-find': unionFind,
  segment,
};
