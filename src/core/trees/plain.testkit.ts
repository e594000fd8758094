import type { PlainNode } from './plain.ts';

type Slot = PlainNode | string | number | null;

/** A node with its slots. A bare label among them is a leaf. */
export function node(label: string | number, ...slots: Slot[]): PlainNode {
  return { label: String(label), children: slots.map((slot) => (typeof slot === 'object' ? slot : node(slot))) };
}

/** 0 to `length - 1`, each the right child of the one before. */
export function chain(length: number): PlainNode {
  let top = node(length - 1);
  for (let key = length - 2; key >= 0; key--) top = node(key, null, top);
  return top;
}
