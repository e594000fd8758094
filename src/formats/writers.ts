import type { PlainNode } from '../core/trees/plain.ts';
import { writeDot } from './dot/write.ts';
import { writeJson } from './json/write.ts';
import { writeLevelOrder } from './levelorder/write.ts';
import { writeMermaid } from './mermaid/write.ts';
import { writeNewick } from './newick/write.ts';
import { writeText } from './text/write.ts';
import { writeTikz } from './tikz/write.ts';

export interface TextFormat {
  readonly id: string;
  readonly title: string;
  /** Without the dot. */
  readonly extension: string;
  /** It holds a tree for a program to read, and is no drawing. */
  readonly isData?: boolean;
  /** Every line ends in a newline. Throws `InputError` for a tree that does not fit the format. A drawing may pick out the `lit` nodes. */
  write(roots: readonly PlainNode[], lit?: ReadonlySet<PlainNode>): string;
}

export const TEXT_FORMATS: readonly TextFormat[] = [
  { id: 'text', title: 'Text', extension: 'txt', write: writeText },
  { id: 'json', title: 'JSON', extension: 'json', isData: true, write: writeJson },
  { id: 'dot', title: 'Graphviz DOT', extension: 'dot', write: writeDot },
  { id: 'mermaid', title: 'Mermaid', extension: 'mmd', write: writeMermaid },
  { id: 'tikz', title: 'TikZ (forest)', extension: 'tex', write: writeTikz },
  { id: 'newick', title: 'Newick', extension: 'nwk', isData: true, write: writeNewick },
  { id: 'levelorder', title: 'Level-order array', extension: 'txt', isData: true, write: writeLevelOrder },
];
