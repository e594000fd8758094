import type { PlainNode } from '../../core/trees/plain.ts';
import { slotsOf, walk } from '../../core/trees/walk.ts';
import { captionOf } from '../shared/caption.ts';
import { NUMBER } from '../shared/number.ts';
import { bareLabel } from './patterns.ts';

const BARE = /^[^\s()[\]':;,"={}\\\p{Cc}]+$/u;
/** Newick allows none in a name, even in quotes, and has no escape for one. */
const LINE_BREAK = /\r\n|[\n\v\f\r\u0085\u2028\u2029]/g;

/** A numeric value is the branch length. Colour and a lone child's side go in NHX comments, which others skip. */
export function writeNewick(roots: readonly PlainNode[]): string {
  const parts: string[] = [];
  walk(
    roots,
    ({ node, depth }) => {
      if (!node) return;
      if (depth > 0 && parts[parts.length - 1] !== '(') parts.push(',');
      if (slotsOf(node).length > 0) parts.push('(');
    },
    ({ node, parent, slot }) => {
      if (!node) return;
      const isLeaf = slotsOf(node).length === 0;
      const isLone = parent?.children.length === 2 && parent.children[1 - slot] === null;
      const tags = (node.color ? `:color=${node.color}` : '') + (isLone ? `:side=${slot ? 'right' : 'left'}` : '');
      parts.push(`${isLeaf ? '' : ')'}${nameOf(node, isLeaf)}${tags && `[&&NHX${tags}]`}${parent ? '' : ';\n'}`);
    },
  );
  return parts.join('') || ';\n';
}

function nameOf(node: PlainNode, isLeaf: boolean): string {
  const hasLength = node.value !== undefined && NUMBER.test(node.value) && !node.value.startsWith('−');
  const name = (hasLength ? node.label : captionOf(node)).replace(LINE_BREAK, ' ');
  // A name needs no quotes if it reads back as itself, so one that was read without them is written as it was.
  const joined = name.replaceAll(' ', '_');
  const bare = (BARE.test(joined) && bareLabel(joined) === name) || (name === '' && !isLeaf);
  return `${bare ? joined : `'${name.replaceAll("'", "''")}'`}${hasLength ? `:${node.value}` : ''}`;
}
