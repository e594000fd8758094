import type { PlainNode } from '../../core/trees/plain.ts';
import { captionLines } from '../shared/caption.ts';
import { FILLS } from '../shared/graphs/fills.ts';
import { graphLines } from '../shared/graphs/graph-lines.ts';

/** Graphviz refuses a string of more than 16 kB, but joins shorter ones with `+`. */
const PIECE = /.{1,2000}/gsu;

const ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '"': '\\"', '&': '&amp;', '\n': '\\n' };

export function writeDot(roots: readonly PlainNode[]): string {
  const body = graphLines(roots, {
    node: (id, node) => `${id} [${node ? attributesOf(node) : 'label="", style=invis'}];`,
    edge: (from, to, visible, label) =>
      `${from} -> ${to}${!visible ? ' [style=invis]' : label && ` [label=${quoted(label)}]`};`,
  });
  return `digraph tree {\n  ordering=out;\n  node [shape=box, fontname="Helvetica", width=0.4, height=0.35];\n${body}}\n`;
}

function quoted(text: string): string {
  const pieces = text.match(PIECE) ?? [''];
  return pieces.map((piece) => `"${piece.replace(/[\\"&\n]/g, (sign) => ESCAPES[sign])}"`).join(' + ');
}

function attributesOf(node: PlainNode): string {
  const label = quoted(captionLines(node).join('\n'));
  return `label=${label}${node.color ? `, style=filled, fillcolor="${FILLS[node.color]}", fontcolor=white` : ''}`;
}
