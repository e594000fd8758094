import type { PlainNode } from '../../../core/trees/plain.ts';
import { linksIn, walk } from '../../../core/trees/walk.ts';

interface GraphSyntax {
  /** `null` is an empty slot: an invisible node there pushes a lone child to its side. */
  node(id: string, node: PlainNode | null): string;
  edge(from: string, to: string, visible: boolean, label: string, parent: PlainNode, slot: number): string;
  /** An arrow that is no child edge. A language that would take it for one leaves this out. */
  link?(from: string, to: string): string;
}

/** The statements of a language that lists nodes and edges. Labels repeat, so nodes are numbered. */
export function graphLines(roots: readonly PlainNode[], syntax: GraphSyntax): string {
  const lines: string[] = [];
  const path: string[] = [];
  const links = syntax.link ? linksIn(roots) : [];
  const ids = new Map(links.flat().map((node) => [node, '']));
  let count = 0;
  walk(roots, ({ node, parent, depth, slot }) => {
    path[depth] = `n${count++}`;
    if (node && ids.has(node)) ids.set(node, path[depth]);
    lines.push(`  ${syntax.node(path[depth], node)}\n`);
    if (!parent) return;
    const label = node?.edgeLabel?.replace(/\p{Cc}/gu, ' ') ?? '';
    lines.push(`  ${syntax.edge(path[depth - 1], path[depth], node !== null, label, parent, slot)}\n`);
  });
  for (const [from, to] of links) lines.push(`  ${syntax.link?.(ids.get(from) as string, ids.get(to) as string)}\n`);
  return lines.join('');
}
