import type { InputFormat } from '../../protocol/format.ts';
import { xmlRootOf } from '../shared/clues.ts';

export const opmlFormat: InputFormat = {
  id: 'opml',
  title: 'OPML',
  extensions: ['opml'],
  language: 'xml',
  rate: (clues) => xmlRootOf(clues) === 'opml' && 'declared',
  read: async (text) => (await import('./read.ts')).readOpml(text),
};
