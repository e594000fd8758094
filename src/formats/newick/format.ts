import type { Clues, InputFormat } from '../../protocol/format.ts';
import { isFlatList, isMarkedLine } from '../shared/clues.ts';
import { skip } from '../shared/scan.ts';
import { PREAMBLE } from './patterns.ts';

/** Trees of one node, each on a line of its own, until the text ends or a larger tree begins. */
const LONE_NEWICK_LEAF = /^(?:(?:'.*')?[^\s,;()=[]*(?:\[&&NHX.*\])?;(?:\n|\s*$))+(?:\s*$|\()/;

export const newickFormat: InputFormat = {
  id: 'newick',
  title: 'Newick',
  group: 'Common',
  family: 'phylogeny',
  extensions: ['nwk', 'newick', 'nw', 'tre', 'nhx', 'treefile', 'dnd'],
  // A comment before the tree may hold anything, so it can look like JSON or like an array.
  rate: (clues) => isNewick(clues) && (clues.head[0] === '[' ? 'declared' : 'sure'),
  mayBeKeys: (clues) => isFlatList(clues) && !/[:;]/.test(clues.head),
  vouches: 'always',
  ignores: new RegExp(`^${PREAMBLE.source}`, 'g'),
  read: async (text, options) => (await import('./read.ts')).readNewick(text, options),
};

function isNewick({ text, head }: Clues): boolean {
  if (LONE_NEWICK_LEAF.test(head)) return true;
  const tree = text
    .slice(skip(PREAMBLE, text, 0), 100_000)
    .replace(/^\s*(?:\[(?:[^[\]]|\[[^[\]]*\])*\]\s*)*/, '')
    .slice(0, 1_000);
  if (tree[0] !== '(' || isMarkedLine(tree) || /^\([\s(]*(?:\*|None)\s*,|^\(+(?:async +)?function\b|\) *=>/.test(tree))
    return false;
  // Without the semicolon: it has commas, and a bracket opens only where a child starts, never after a label.
  const bare = tree.replace(/'[^']*'|\[[^\]]*\]/g, '');
  return /;\s*(?:\[[^\]]*\]\s*)?$/.test(text.slice(-200)) || (bare.includes(',') && !/[^\s,(;]\s*\(/.test(bare));
}
