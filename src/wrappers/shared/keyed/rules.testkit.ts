import { ok, strictEqual } from 'node:assert';
import type { Drawn } from './session.testkit.ts';

// The rules of each tree of keys, written apart from those that the product checks.

/** Asserts the rules of a type, and returns the keys of the tree, copies included, in any order. */
export type Rules = (root: Drawn, settings: Record<string, string>) => number[];

export const everyNode = (node: Drawn | null): Drawn[] => (node ? [node, ...node.children.flatMap(everyNode)] : []);
const heightOf = (node: Drawn | null): number => (node ? 1 + Math.max(0, ...node.children.map(heightOf)) : 0);
const keyOf = (node: Drawn): number => Number.parseInt(node.label, 10);
const copies = (key: number, label: string): number[] => new Array(Number(label.split('×')[1] ?? 1)).fill(key);
const keysOf = (root: Drawn | null): number[] =>
  everyNode(root).flatMap(({ label }) => label.split(' | ').flatMap((part) => copies(Number.parseInt(part, 10), part)));
export const ascending = (keys: number[]): number[] => keys.toSorted((a, b) => a - b);

export const searchRules: Rules = (root, { duplicates }) => {
  for (const node of everyNode(root)) {
    const own = keyOf(node);
    ok(keysOf(node.children[0]).every((key) => key < own || (key === own && duplicates === 'left')));
    ok(keysOf(node.children[1]).every((key) => key > own || (key === own && duplicates === 'right')));
  }
  return keysOf(root);
};

export const avlRules: Rules = (root, settings) => {
  for (const { children, badge } of everyNode(root)) {
    const lean = heightOf(children[0]) - heightOf(children[1]);
    ok(Math.abs(lean) <= 1 && Number(badge) === (settings.balance === 'right-left' ? -lean : lean));
  }
  return searchRules(root, settings);
};

function blackHeight(node: Drawn | null): number {
  if (!node) return 0;
  const [left, right] = node.children.map(blackHeight);
  strictEqual(left, right);
  ok(node.color === 'black' || node.children.every((child) => child?.color !== 'red'));
  return left + (node.color === 'black' ? 1 : 0);
}

export const redBlackRules: Rules = (root, settings) => {
  strictEqual(root.color, 'black');
  blackHeight(root);
  if (settings.variant === 'left-leaning') ok(everyNode(root).every(({ children }) => children[1]?.color !== 'red'));
  return searchRules(root, settings);
};

export const heapRules: Rules = (root, { heap }) => {
  const size = everyNode(root).length;
  const visit = (node: Drawn, index: number): void => {
    ok(index < size);
    node.children.forEach((child, side) => {
      if (!child) return;
      ok(heap === 'min' ? keyOf(node) <= keyOf(child) : keyOf(node) >= keyOf(child));
      visit(child, 2 * index + 1 + side);
    });
  };
  visit(root, 0);
  return keysOf(root);
};

export const bTreeRules: Rules = (root, settings) => {
  const order = Number(settings.order);
  for (const node of everyNode(root)) {
    const keys = node.label.split(' | ').map((part) => Number.parseInt(part, 10));
    ok(keys.length < order && keys.length >= (node === root ? 1 : Math.ceil(order / 2) - 1));
    ok(keys.every((key, at) => key > (keys[at - 1] ?? -1)));
    ok([0, keys.length + 1].includes(node.children.length));
    node.children.forEach((child, at) => {
      strictEqual(heightOf(child), heightOf(node) - 1);
      ok(keysOf(child).every((key) => key > (keys[at - 1] ?? -1) && key < (keys[at] ?? 1_000)));
    });
  }
  return keysOf(root);
};

export const bPlusRules: Rules = (root, settings) => {
  const order = Number(settings.order);
  const leafKeys = (top) => everyNode(top).flatMap((node) => (node.children.length > 0 ? [] : keysOf(node)));
  for (const node of everyNode(root)) {
    const keys = node.label.split(' | ').map((part) => Number.parseInt(part, 10));
    const fewest = node.children.length > 0 ? Math.ceil(order / 2) - 1 : Math.ceil((order - 1) / 2);
    ok(keys.length < order && keys.length >= (node === root ? 1 : fewest));
    ok([0, keys.length + 1].includes(node.children.length));
    node.children.forEach((child, at) => {
      strictEqual(heightOf(child), heightOf(node) - 1);
      ok(leafKeys(child).every((key) => key >= (keys[at - 1] ?? -1) && key < (keys[at] ?? 1_000)));
    });
  }
  return leafKeys(root);
};

export const treapRules: Rules = (root, settings) => {
  for (const { value, children } of everyNode(root))
    ok(children.every((child) => !child || Number(child.value) >= Number(value)));
  return searchRules(root, settings);
};

export const trieRules: Rules = (root, { compress }) => {
  const words = (node: Drawn, word: string): number[] => {
    const children = node.children as Drawn[];
    ok(node.badge || children.length > 0);
    ok(children.every((child, at) => at === 0 || children[at - 1].label[0] < child.label[0]));
    ok(node === root || (compress === 'yes' ? node.badge || children.length > 1 : !/^\d\d/.test(node.label)));
    const own = node.badge ? copies(Number(word), node.label) : [];
    return [...own, ...children.flatMap((child) => words(child, word + child.label.split(' ')[0]))];
  };
  return words(root, '');
};
