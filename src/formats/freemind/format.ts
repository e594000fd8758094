import type { InputFormat } from '../../protocol/format.ts';
import { xmlRootOf } from '../shared/clues.ts';

export const freemindFormat: InputFormat = {
  id: 'freemind',
  title: 'FreeMind',
  extensions: ['mm'],
  language: 'xml',
  rate: (clues) => xmlRootOf(clues) === 'map' && /<node\b/.test(clues.text.slice(0, 20_000)) && 'fitting',
  read: async (text) => (await import('./read.ts')).readFreeMind(text),
};
