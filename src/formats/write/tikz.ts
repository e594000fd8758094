import type { PlainNode } from '../../core/trees/plain.ts';
import { walk } from '../walk.ts';
import { captionLines } from './caption.ts';

/** Indentation stops here, so that a deep tree does not make a quadratic file. */
const DEEPEST_INDENT = 12;

const COMMANDS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\textquotedbl{}',
  "'": '\\textquotesingle{}',
  '`': '\\textasciigrave{}',
  '−': '$-$',
  '≈': '$\\approx$',
  '≤': '$\\leq$',
  '≥': '$\\geq$',
  '≠': '$\\neq$',
  '∪': '$\\cup$',
  '∩': '$\\cap$',
  '∅': '$\\emptyset$',
  '∞': '$\\infty$',
  ε: '$\\varepsilon$',
  π: '$\\pi$',
};
const COMMANDED = new RegExp(`[#$%&_{}${Object.keys(COMMANDS).join('').replace('\\', '\\\\')}]`, 'g');

const FILLS = { red: 'red!75!black', black: 'black!85', green: 'green!45!black' };

const LATIN_FONTS = '\\usepackage[T1]{fontenc}';
/** pdfLaTeX has only Latin letters, and stops at any other. */
const BEYOND_LATIN = /[^\n -\u017f\u2013\u2014\u2018\u2019\u201c\u201d•…€]/;
const UNICODE_FONTS = `% Compile with lualatex or xelatex, and name a font that has every character of the labels.
\\usepackage{iftex}
\\ifPDFTeX${LATIN_FONTS}\\else\\usepackage{fontspec}\\fi
% \\setmainfont{Noto Sans CJK SC}`;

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
${BEYOND_LATIN.test(body) ? UNICODE_FONTS : LATIN_FONTS}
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
  const text = captionLines(node).map(escaped).join('\\\\{}');
  return `{${text}}${node.color ? `, fill=${FILLS[node.color]}, text=white` : ''}`;
}

function escaped(line: string): string {
  return line.replace(COMMANDED, (sign) => COMMANDS[sign] ?? `\\${sign}`).replace(/([-,])(?=\1)/g, '$1{}');
}
