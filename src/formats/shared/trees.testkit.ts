import fc from 'fast-check';
import { InputError } from '../../core/errors.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import { readTree } from '../read-tree.ts';

/** A tree as `label=value(child,child)`, with `*` for an empty slot and a space between roots. */
export function shapeOf(roots: readonly (PlainNode | null)[], separator = ' '): string {
  return roots
    .map((node) => {
      if (!node) return '*';
      const head = node.value === undefined ? node.label : `${node.label}=${node.value}`;
      return node.children.some(Boolean) ? `${head}(${shapeOf(node.children, ',')})` : head;
    })
    .join(separator);
}

/** What the text is read as: the format's id, and the shape. */
export async function reading(text: string, from?: string): Promise<string> {
  const { format, roots } = await readTree(text, from);
  return `${format?.id}: ${shapeOf(roots)}`;
}

export async function faultOf(attempt: unknown): Promise<InputError> {
  try {
    await attempt;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error('Expected an InputError');
}

export function node(label: string, ...children: (PlainNode | null)[]): PlainNode {
  return { label, children };
}

export function chain(length: number): PlainNode {
  let top = node(String(length));
  for (let label = length - 1; label > 0; label--) top = node(String(label), null, top);
  return top;
}

export function depthOf(root: PlainNode | null | undefined): number {
  let depth = 0;
  for (let at = root; at; at = at.children.findLast(Boolean)) depth += 1;
  return depth;
}

const AWKWARD_PIECES = [
  ...'"\'\\/()[]{}<>&%$#_,=;:*|`-+. \n\t1a木🌳─└',
  ...['null', 'end', '<b>', '  (red)', '  [1]', '- ', '1. ', '\r', '\u00a0', '├── ', '---', 'N', '2 directories'],
];

export const awkwardLabel: fc.Arbitrary<string> = fc.string({ unit: fc.constantFrom(...AWKWARD_PIECES), maxLength: 4 });

export const RED_LEAF: PlainNode = { label: '2', value: 'two', color: 'red', badge: '+1', children: [null, null] };

export const TREE: PlainNode = node('3', node('1', null, RED_LEAF), node('9'));
