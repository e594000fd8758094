import type { PlainNode } from './plain.ts';
import { nodesOf } from './walk.ts';

/** Gives each lone child an empty slot on its right, in place. */
export function putLoneChildrenLeft(roots: readonly PlainNode[]): void {
  for (const { children } of nodesOf(roots)) if (children.length === 1) children.push(null);
}
