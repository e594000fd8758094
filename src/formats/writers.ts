import type { OutputFormat } from '../protocol/format.ts';
import { writeDot } from './dot/write.ts';
import { writeJson } from './json/write.ts';
import { writeLevelOrder } from './levelorder/write.ts';
import { writeMermaid } from './mermaid/write.ts';
import { writeNewick } from './newick/write.ts';
import { writeText } from './text/write.ts';
import { tikzWarning } from './tikz/size.ts';
import { writeTikz, writeTikzFragment } from './tikz/write.ts';

/** The formats that a tree can be written in. This module is loaded only when something is written. */
export const TEXT_FORMATS: readonly OutputFormat[] = [
  { id: 'text', title: 'Text', extension: 'txt', write: writeText },
  { id: 'json', title: 'JSON', extension: 'json', isData: true, write: writeJson },
  { id: 'dot', title: 'Graphviz DOT', extension: 'dot', hasLinks: true, write: writeDot },
  { id: 'mermaid', title: 'Mermaid', extension: 'mmd', hasLinks: true, write: writeMermaid },
  { id: 'tikz', title: 'TikZ (forest)', extension: 'tex', hasLinks: true, write: writeTikz, warning: tikzWarning },
  {
    id: 'tikz-fragment',
    title: 'LaTeX fragment',
    extension: 'tikz',
    hasLinks: true,
    write: writeTikzFragment,
    warning: tikzWarning,
  },
  { id: 'newick', title: 'Newick', extension: 'nwk', isData: true, write: writeNewick },
  { id: 'levelorder', title: 'Level-order array', extension: 'txt', isData: true, write: writeLevelOrder },
];
