import type { PlainNode } from '../../core/trees/plain.ts';
import { walk } from '../../core/trees/walk.ts';
import { captionLines } from './caption.ts';
import { escapeTex, fontsFor } from './tex.ts';

/** Indentation stops here, so that a deep tree does not make a quadratic file. */
const DEEPEST_INDENT = 12;

const FILLS = { red: 'red!75!black', black: 'black!85', green: 'green!45!black' };

/** A whole document for the forest package. Its `forest` environment can be copied into another. */
export function writeTikz(roots: readonly PlainNode[]): string {
  const parts: string[] = [];
  walk(
    roots,
    ({ node, depth }) => parts.push(`\n${'  '.repeat(Math.min(depth + 1, DEEPEST_INDENT))}[${contentOf(node)}`),
    () => parts.push(']'),
  );
  const body = roots.length === 1 ? parts.join('') : `\n  [, phantom${parts.join('')}]`;
  return `\\documentclass[border=6pt]{standalone}
${fontsFor(body)}
\\usepackage{forest}
\\begin{document}
\\begin{forest}
  for tree={draw, rounded corners=2pt, align=center, edge={->}, child anchor=north}${body}
\\end{forest}
\\end{document}
`;
}

function contentOf(node: PlainNode | null): string {
  if (!node) return ', phantom';
  // The braces after a line break keep it from taking a following [ or * as its own.
  const text = captionLines(node).map(escapeTex).join('\\\\{}');
  return `{${text || '~'}}${node.color ? `, fill=${FILLS[node.color]}, text=white` : ''}`;
}
