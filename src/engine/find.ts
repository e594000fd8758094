import type { TreeWrapper } from '../protocol/wrapper.ts';
import { Flag } from '../scene/flat-tree.ts';
import type { Flattened } from '../scene/flatten.ts';

/** A file may spell a space as an underscore, as Newick does. */
function loosely(text: string): string {
  return text.toLowerCase().replaceAll('−', '-').replaceAll('_', ' ');
}

/** The nodes whose label is the query, then those whose label or value holds it in any letter case. */
export function findNodes<Node>(
  { tree, nodes }: Flattened<Node>,
  wrapper: TreeWrapper<Node>,
  query: string,
): Int32Array {
  const exact: number[] = [];
  const partial: number[] = [];
  const wanted = query.trim();
  const lowered = loosely(wanted.replace(/^(['"])(.+)\1$/s, '$2'));
  const spaced = wanted.replaceAll('_', ' ');
  if (wanted === '') return new Int32Array();
  for (let index = 0; index < tree.count; index++) {
    if (tree.flags[index] & (Flag.empty | Flag.broken)) continue;
    const node = nodes[index] as Node;
    const label = wrapper.label(node);
    const text = tree.flags[index] & Flag.hasValue ? `${label}=${wrapper.value?.(node)}` : label;
    if (label === wanted || label === spaced) exact.push(index);
    else if (loosely(text).includes(lowered)) partial.push(index);
  }
  return new Int32Array(exact.concat(partial));
}
