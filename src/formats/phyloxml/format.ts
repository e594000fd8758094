import type { InputFormat } from '../../protocol/format.ts';
import { xmlRootOf } from '../shared/clues.ts';

export const phyloxmlFormat: InputFormat = {
  id: 'phyloxml',
  title: 'phyloXML',
  extensions: ['phyloxml'],
  language: 'xml',
  rate: (clues) => xmlRootOf(clues) === 'phyloxml' && 'declared',
  read: async (text) => (await import('./read.ts')).readPhyloXml(text),
};
