import { xmlRootOf } from './clues.ts';
import type { InputFormat } from './format.ts';

export const phyloxmlFormat: InputFormat = {
  id: 'phyloxml',
  title: 'phyloXML',
  extensions: ['phyloxml'],
  language: 'xml',
  rate: (clues) => xmlRootOf(clues) === 'phyloxml' && 'declared',
  read: async (text) => (await import('../read/xml-trees.ts')).readPhyloXml(text),
};
