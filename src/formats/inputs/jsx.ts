import { rateCode } from './code-clues.ts';
import type { InputFormat } from './format.ts';
import { CODE } from './measures.ts';

export const jsxFormat: InputFormat = {
  id: 'jsx',
  title: 'JSX',
  family: 'code',
  extensions: ['jsx'],
  language: 'javascript',
  rate: (clues) => rateCode(clues, { types: false, tags: true }),
  measure: CODE,
  read: async (text) => (await import('../read/code/typescript.ts')).readDialect(text, 'jsx'),
};
