import type { PlainNode } from '../../../core/trees/plain.ts';
import { walk } from '../../../core/trees/walk.ts';

interface GraphSyntax {
  /** `null` is an empty slot: an invisible node there pushes a lone child to its side. */
  node(id: string, node: PlainNode | null): string;
  edge(from: string, to: string, visible: boolean, label: string): string;
}

/** The statements of a language that lists nodes and edges. Labels repeat, so nodes are numbered. */
export function graphLines(roots: readonly PlainNode[], syntax: GraphSyntax): string {
  const lines: string[] = [];
  const path: string[] = [];
  let count = 0;
  walk(roots, ({ node, depth }) => {
    path[depth] = `n${count++}`;
    lines.push(`  ${syntax.node(path[depth], node)}\n`);
    if (depth > 0)
      lines.push(
        `  ${syntax.edge(path[depth - 1], path[depth], node !== null, node?.edgeLabel?.replace(/\p{Cc}/gu, ' ') ?? '')}\n`,
      );
  });
  return lines.join('');
}
