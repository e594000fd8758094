import type { PlainNode } from '../../core/trees/plain.ts';
import { nodesOf } from '../../core/trees/walk.ts';
import type { FigureLook } from '../../protocol/format.ts';
import { printableLine } from '../shared/caption.ts';
import { forestOf } from './forest.ts';
import type { ForestOptions } from './node.ts';
import { escapeTex, fontsFor } from './tex.ts';

/** A whole document for the forest package. */
export function writeTikz(roots: readonly PlainNode[], lit?: ReadonlySet<PlainNode>, look?: FigureLook): string {
  const body = forestOf(roots, { ...look, lit });
  return `\\documentclass[border=6pt]{standalone}
${fontsFor(body)}
\\usepackage{forest}
\\begin{document}
${body}
\\end{document}
`;
}

export function writeTikzFragment(
  roots: readonly PlainNode[],
  lit?: ReadonlySet<PlainNode>,
  look?: FigureLook,
): string {
  return texFragment(forestOf(roots, { ...look, lit }), ['forest']);
}

/** A `body` to `\input`, under a comment that gives the preamble which it needs. */
export function texFragment(body: string, packages: readonly string[]): string {
  const preamble = [fontsFor(body), ...packages.map((name) => `\\usepackage{${name}}`)].join('\n');
  return `% The preamble needs:\n${preamble.replace(/^/gm, '%   ')}\n${body}%\n`;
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
