import type { PlainNode } from '../../core/trees/plain.ts';
import { linksIn, nodesOf, walk } from '../../core/trees/walk.ts';
import { captionLines, printableLine } from '../shared/caption.ts';
import { scaleOf } from './size.ts';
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
  const links = linksIn(roots);
  const names = new Map([...new Set(links.flat())].map((node, at) => [node, `n${at}`]));
  const scale = scaleOf(roots);
  // A link to the next node of the same level is straight. Any other bends round what lies between.
  const nextOnLevel = new Map<PlainNode | undefined, PlainNode>();
  const lastOnLevel: PlainNode[] = [];
  const parts: string[] = [];
  let hasEdgeLabels = false;
  walk(
    roots,
    ({ node, depth }) => {
      const edgeLabel = depth > 0 && node?.edgeLabel ? edgeLabelOf(node.edgeLabel, scale) : undefined;
      const name = node && names.get(node);
      const content = node ? [...contentOf(node, options), edgeLabel, name && `name=${name}`] : [', phantom'];
      parts.push(`\n${'  '.repeat(Math.min(depth + 1, DEEPEST_INDENT))}[${content.filter(Boolean).join(', ')}`);
      hasEdgeLabels ||= edgeLabel !== undefined;
      if (node && name) nextOnLevel.set(lastOnLevel[depth], node);
      if (node) lastOnLevel[depth] = node;
    },
    () => parts.push(']'),
  );
  const body = roots.length === 1 ? parts.join('') : `\n  [, phantom${parts.join('')}]`;
  const arrows = links.map(([from, to]) => {
    const way = nextOnLevel.get(from) === to ? '--' : from === to ? 'to[loop right]' : 'to[bend right]';
    const [start, end] = [from, to].map((node) => `(${names.get(node)})`);
    return `\n  \\draw[${scale < 1 ? `line width=${(0.4 * scale).toFixed(2)}pt` : '->, densely dashed'}] ${start} ${way} ${end};`;
  });
  return `\\begin{forest}
  for tree={${styleOf(scale, links.length > 0, hasEdgeLabels)}}${body}${arrows.join('')}
\\end{forest}`;
}

function styleOf(scale: number, hasLinks: boolean, hasEdgeLabels: boolean): string {
  const points = (natural: number): string => `${Number((natural * scale).toFixed(2))}pt`;
  const isSmall = scale < 1;
  return [
    `draw, rounded corners=${points(2)}, align=center`,
    isSmall ? `edge={-, line width=${points(0.4)}}` : 'edge={->}',
    'child anchor=north',
    // With no anchor, TikZ would find where an edge leaves its node at the node's own scale, and overflow there.
    isSmall && `parent anchor=south, scale=${scale}, line width=${points(0.4)}, l=0pt`,
    (isSmall || hasLinks) && `s sep=${points(hasLinks ? 14 : 7)}`,
    (isSmall || hasEdgeLabels) && `l sep=${points(hasEdgeLabels ? 24 : 16)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

function edgeLabelOf(text: string, scale: number): string {
  const look = `midway, fill=white, inner sep=1pt, font=\\scriptsize${scale < 1 ? `, scale=${scale}` : ''}`;
  return `edge label={node[${look}]{${escapeTex(printableLine(text))}}}`;
}

function contentOf(node: PlainNode, { lit, isPrint }: ForestOptions): (string | false | undefined)[] {
  // The braces after a line break keep it from taking a following [ or * as its own.
  const text = captionLines(node).map(escapeTex).join('\\\\{}');
  const fill = node.color && (isPrint ? PRINT_FILLS[node.color] : `fill=${FILLS[node.color]}, text=white`);
  return [`{${text || '~'}}`, fill, lit?.has(node) && 'double, double distance=1.5pt, thick'];
}
