import type { InputFormat } from '../../protocol/format.ts';

export const xmlFormat: InputFormat = {
  id: 'xml',
  title: 'XML',
  extensions: ['xml', 'html', 'htm', 'xhtml', 'svg'],
  isCarrier: true,
  language: 'xml',
  rate: ({ head }) => /^<[?!\p{L}_]/u.test(head) && 'sure',
  fastParse: async (text) => (await import('./fast-parse.ts')).fastParseXml(text),
  read: async (text, options) => (await import('./read.ts')).readXml(text, options),
};
