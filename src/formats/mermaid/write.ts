import type { PlainNode } from '../../core/trees/plain.ts';
import { captionLines } from '../shared/caption.ts';
import { FILLS } from '../shared/graphs/fills.ts';
import { graphLines } from '../shared/graphs/graph-lines.ts';

/** Mermaid reads Markdown, HTML, maths and icons even inside quotes, so all such signs become entities. */
const SPECIAL = /[!"#$%&*:;<>@[\\\]_`{|}~]|^[-+=]|(?<=^\d+)[.)](?!\d)/g;

export function writeMermaid(roots: readonly PlainNode[]): string {
  const styles = new Set<string>();
  const body = graphLines(roots, {
    node(id, node) {
      if (!node) {
        styles.add('  classDef empty fill:none,stroke:none\n');
        return `${id}[" "]:::empty`;
      }
      if (node.color) styles.add(`  classDef ${node.color} fill:${FILLS[node.color]},color:#fff\n`);
      const box = `["${captionLines(node).map(escaped).join('<br>') || ' '}"]`;
      return `${id}${node.isMarked ? `[${box}]` : box}${node.color ? `:::${node.color}` : ''}`;
    },
    edge: (from, to, visible, label) => `${from} ${visible ? '-->' : '~~~'}${label && `|"${escaped(label)}"|`} ${to}`,
  });
  return `flowchart TD\n${body}${[...styles].join('')}`;
}

function escaped(line: string): string {
  // The word "direction" starts a statement wherever it stands, and HTML runs spaces together.
  return line
    .replace(SPECIAL, (sign) => `#${sign.charCodeAt(0)};`)
    .replace(/(?<=direction)\s/g, '#32;')
    .replace(/(?<=^| ) | $/g, '#160;');
}
