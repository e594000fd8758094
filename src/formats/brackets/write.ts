import type { PlainNode } from '../../core/trees/plain.ts';
import { slotsOf, walk } from '../../core/trees/walk.ts';
import { NULL_WORDS } from '../shared/arrays/list.ts';
import { captionOf } from '../shared/caption.ts';

const NEEDS_QUOTES = /^$|^[\s"'{<]|\s$|[(),\p{Cc}]|^\*$/u;

/** `4(2(1,*),6)`, the shortest way to give a tree. `spell` writes the label of a node. */
export function writeCalls(roots: readonly PlainNode[], spell: (node: PlainNode) => string = captionOf): string {
  const parts: string[] = [];
  walk(
    roots,
    ({ node, slot, depth }) => {
      if (slot > 0) parts.push(depth === 0 ? ', ' : ',');
      const label = node ? spell(node) : '*';
      parts.push(node && (NEEDS_QUOTES.test(label) || NULL_WORDS.has(label)) ? JSON.stringify(label) : label);
      if (node && slotsOf(node).length > 0) parts.push('(');
    },
    ({ node }) => node && slotsOf(node).length > 0 && parts.push(')'),
  );
  return parts.join('');
}
