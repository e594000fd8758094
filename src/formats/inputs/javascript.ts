import { rateCode } from './code-clues.ts';
import type { InputFormat } from './format.ts';
import { CODE } from './measures.ts';

export const javascriptFormat: InputFormat = {
  id: 'javascript',
  title: 'JavaScript',
  family: 'code',
  extensions: ['js', 'mjs', 'cjs'],
  isCarrier: true,
  language: 'javascript',
  rate: (clues) => rateCode(clues, { types: false, tags: false }),
  measure: CODE,
  read: async (text) => (await import('../read/code/javascript.ts')).readJavaScript(text),
};
