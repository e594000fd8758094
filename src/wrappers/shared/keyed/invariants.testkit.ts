import { ok } from 'node:assert';
import type { Drawn } from './session.testkit.ts';

// The tests hold each tree of keys to invariants that are written apart from the rules that the product checks.

/** Asserts the invariants of a type, and returns the keys of the tree, copies included, in any order. */
export type Invariants = (root: Drawn, settings: Record<string, string>) => number[];

export const everyNode = (node: Drawn | null): Drawn[] => (node ? [node, ...node.children.flatMap(everyNode)] : []);
export const heightOf = (node: Drawn | null): number => (node ? 1 + Math.max(0, ...node.children.map(heightOf)) : 0);
export const keyOf = (node: Drawn): number => Number.parseInt(node.label, 10);
export const copies = (key: number, label: string): number[] => new Array(Number(label.split('×')[1] ?? 1)).fill(key);
export const keysOf = (root: Drawn | null): number[] =>
  everyNode(root).flatMap(({ label }) => label.split(' | ').flatMap((part) => copies(Number.parseInt(part, 10), part)));
export function levelOrder(root: Drawn | null): Drawn[] {
  const nodes = root ? [root] : [];
  for (const { children } of nodes) nodes.push(...children.filter(Boolean));
  return nodes;
}
export const ascending = (keys: number[]): number[] => keys.toSorted((a, b) => a - b);

export const searchOrder: Invariants = (root, { duplicates }) => {
  for (const node of everyNode(root)) {
    const own = keyOf(node);
    ok(keysOf(node.children[0]).every((key) => key < own || (key === own && duplicates === 'left')));
    ok(keysOf(node.children[1]).every((key) => key > own || (key === own && duplicates === 'right')));
  }
  return keysOf(root);
};
