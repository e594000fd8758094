import { xmlRootOf } from './clues.ts';
import type { InputFormat } from './format.ts';

export const opmlFormat: InputFormat = {
  id: 'opml',
  title: 'OPML',
  extensions: ['opml'],
  language: 'xml',
  rate: (clues) => xmlRootOf(clues) === 'opml' && 'declared',
  read: async (text) => (await import('../read/xml-trees.ts')).readOpml(text),
};
