import type { PlainNode } from '../../core/trees/plain.ts';
import { nodesOf } from '../../core/trees/walk.ts';
import { captionLines } from '../shared/caption.ts';
import { FILLS } from '../shared/graphs/fills.ts';
import { graphLines } from '../shared/graphs/graph-lines.ts';

/** Graphviz refuses a string of more than 16 kB, but joins shorter ones with `+`. */
const PIECE = /.{1,2000}/gsu;

const ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '"': '\\"', '&': '&amp;', '\n': '\\n' };

/**
 * Graphviz may put a parent anywhere between its children, and often puts it straight above one. An edge that leaves by
 * a lower corner draws the child towards that corner, and a heavy one holds it there.
 */
const CORNERS = ['tailport=sw', 'tailport=se'];
const HEAVY = 'weight=20';

export function writeDot(roots: readonly PlainNode[]): string {
  return digraphOf(roots, attributesOf, '  node [shape=box, fontname="Helvetica", width=0.4, height=0.35];\n');
}

/** This text is to be read again, and not drawn: each detail of a node is an attribute, and no look is added. */
export function writeDotWithDetails(roots: readonly PlainNode[]): string {
  // Of two attributes with one name the later counts, so no detail takes the place of the label or the colour.
  const fieldsOf = ({ details }: PlainNode): string[] =>
    Array.from(new Map(details), ([name, text]) => `${quoted(name)}=${quoted(text)}`);
  return digraphOf(roots, (node) => [...fieldsOf(node), attributesOf(node)].join(', '), '');
}

function digraphOf(roots: readonly PlainNode[], describe: (node: PlainNode) => string, defaults: string): string {
  const hasSides = nodesOf(roots).some(({ children }) => children.length === 2 && children.includes(null));
  const body = graphLines(roots, {
    node: (id, node) => `${id} [${node ? describe(node) : 'label="", style=invis'}];`,
    edge(from, to, visible, label, { children }, slot) {
      const look = !visible ? 'style=invis' : label && `label=${quoted(label)}`;
      const corner = hasSides && children.length === 2 && CORNERS[slot];
      const attributes = [look, corner, corner && !children[1 - slot] && HEAVY].filter(Boolean).join(', ');
      return `${from} -> ${to}${attributes && ` [${attributes}]`};`;
    },
    link: (from, to) => `${from} -> ${to} [constraint=false, style=dashed];`,
  });
  const lines = hasSides ? '  splines=line;\n' : '';
  return `digraph tree {\n  ordering=out;\n${lines}${defaults}${body}}\n`;
}

function quoted(text: string): string {
  const pieces = text.match(PIECE) ?? [''];
  return pieces.map((piece) => `"${piece.replace(/[\\"&\n]/g, (sign) => ESCAPES[sign])}"`).join(' + ');
}

function attributesOf(node: PlainNode): string {
  const label = quoted(captionLines(node).join('\n'));
  return `label=${label}${node.isMarked ? ', peripheries=2' : ''}${node.color ? `, style=filled, fillcolor="${FILLS[node.color]}", fontcolor=white` : ''}`;
}
