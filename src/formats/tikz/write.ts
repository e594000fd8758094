import type { PlainNode } from '../../core/trees/plain.ts';
import { nodesOf, walk } from '../../core/trees/walk.ts';
import { captionLines, printableLine } from '../shared/caption.ts';
import { escapeTex, fontsFor } from './tex.ts';

/** Indentation stops here, so that a deep tree does not make a quadratic file. */
const DEEPEST_INDENT = 12;

const FILLS = { red: 'red!75!black', black: 'black!85', green: 'green!45!black' };

const PRINT_FILLS = { red: 'fill=black!18', black: 'fill=black, text=white', green: 'fill=black!18' };

export interface ForestOptions {
  /** These nodes get a double border. */
  readonly lit?: ReadonlySet<PlainNode>;
  readonly isPrint?: boolean;
}

/** A whole document for the forest package. Its `forest` environment can be copied into another. */
export function writeTikz(roots: readonly PlainNode[], lit?: ReadonlySet<PlainNode>): string {
  const body = forestOf(roots, { lit });
  return `\\documentclass[border=6pt]{standalone}
${fontsFor(body)}
\\usepackage{forest}
\\begin{document}
${body}
\\end{document}
`;
}

/** Pages round a `body` that uses `fitted` and `texFrames`. Its margins suit both A4 and Letter. */
export function texArticle(body: string): string {
  return `\\documentclass[11pt]{article}
${fontsFor(body)}
\\usepackage[margin=18mm]{geometry}
\\usepackage{adjustbox}
\\usepackage{forest}
\\setlength{\\parindent}{0pt}
\\begin{document}
\\raggedright
${body}
\\end{document}
`;
}

/** A tree, made smaller if its line or its page has no room for it. */
export function fitted(roots: readonly PlainNode[], options: ForestOptions): string {
  return `\\begin{adjustbox}{max width=\\linewidth, max totalheight=0.8\\textheight}\n${forestOf(roots, options)}\n\\end{adjustbox}`;
}

export function texFrames(
  frames: readonly (ForestOptions & { caption: string; roots: readonly PlainNode[] })[],
): string {
  const isSmall = frames.every(
    ({ roots }) =>
      nodesOf(roots)
        .map(({ label }) => label)
        .join(' ').length < 36,
  );
  const boxes = frames.map(
    (frame) => `\\begin{minipage}[t]{${isSmall ? 0.31 : 0.48}\\linewidth}\\raggedright\\small
${escapeTex(printableLine(frame.caption))}\\par\\smallskip\\centering
${fitted(frame.roots, frame)}
\\par\\bigskip\\end{minipage}`,
  );
  return `${boxes.join('\\hspace{0.02\\linewidth}%\n')}\\par`;
}

function forestOf(roots: readonly PlainNode[], options: ForestOptions): string {
  const parts: string[] = [];
  walk(
    roots,
    ({ node, depth }) =>
      parts.push(`\n${'  '.repeat(Math.min(depth + 1, DEEPEST_INDENT))}[${contentOf(node, options)}`),
    () => parts.push(']'),
  );
  const body = roots.length === 1 ? parts.join('') : `\n  [, phantom${parts.join('')}]`;
  return `\\begin{forest}
  for tree={draw, rounded corners=2pt, align=center, edge={->}, child anchor=north}${body}
\\end{forest}`;
}

function contentOf(node: PlainNode | null, { lit, isPrint }: ForestOptions): string {
  if (!node) return ', phantom';
  // The braces after a line break keep it from taking a following [ or * as its own.
  const text = captionLines(node).map(escapeTex).join('\\\\{}');
  const fill = node.color && (isPrint ? PRINT_FILLS[node.color] : `fill=${FILLS[node.color]}, text=white`);
  return [`{${text || '~'}}`, fill, lit?.has(node) && 'double, double distance=1.5pt, thick']
    .filter(Boolean)
    .join(', ');
}
