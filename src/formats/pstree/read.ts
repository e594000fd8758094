import type { Parsed } from '../../protocol/format.ts';
import { linesOf } from '../shared/lines.ts';
import { Nesting } from '../shared/nesting.ts';
import { nodeAt, pictured } from '../shared/nodes.ts';

/** `pstree -A`, which puts a first child on its parent's line. */
export function readPstree(text: string): Parsed {
  const nesting = new Nesting();
  for (const { text: line, start } of linesOf(text)) {
    let from = /^(?: |\|(?!-))*(?:[|`]-)?/.exec(line)?.[0].length ?? 0;
    for (const name of line.slice(from).split(/-[+-]-/)) {
      if (name) nesting.add(nodeAt(name, start + from, start + from + name.length), from);
      from += name.length + '-+-'.length;
    }
  }
  return { roots: pictured(nesting.roots, 'listing'), notices: [] };
}
