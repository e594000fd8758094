import { TRAVERSAL_NAME } from '../read/signs.ts';
import type { Clues } from './clues.ts';
import type { InputFormat } from './format.ts';
import { WORDS } from './measures.ts';
import { preorderFormat } from './preorder.ts';

export const traversalsFormat: InputFormat = {
  id: 'traversals',
  title: 'Traversals',
  rate: (clues) => isTraversals(clues) && preorderFormat.rate(clues) !== 'fitting' && 'declared',
  measure: WORDS,
  read: async (text) => (await import('../read/traversals.ts')).readTraversals(text),
};

function isTraversals({ text, lines }: Clues): boolean {
  if (/^\s*[[{]/.test(lines[0])) return false;
  const startsWithOne = (line: string) => /^(?:input:? *|\w+ )?$/i.test(line.split(TRAVERSAL_NAME)[0]);
  if (!lines.slice(0, 3).some((line) => line.search(TRAVERSAL_NAME) >= 0 && startsWithOne(line))) return false;
  const names = new Set(Array.from(text.matchAll(TRAVERSAL_NAME), (found) => found[1].toLowerCase()));
  const isAlone = lines.length === 1 && /order *[:=]/i.test(lines[0]) && !names.has('level');
  return isAlone || (names.size > 1 && /order|[:=] *[[{]/i.test(lines.join()));
}
