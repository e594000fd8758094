import type { InputFormat } from '../../protocol/format.ts';
import { rateCode } from '../shared/code/rating.ts';
import { CODE } from '../shared/measures.ts';

export const javascriptFormat: InputFormat = {
  id: 'javascript',
  title: 'JavaScript',
  family: 'code',
  extensions: ['js', 'mjs', 'cjs'],
  isCarrier: true,
  language: 'javascript',
  rate: (clues) => rateCode(clues, { types: false, tags: false }),
  measure: CODE,
  read: async (text) => (await import('./read.ts')).readJavaScript(text),
};
