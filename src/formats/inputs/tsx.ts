import { rateCode } from './code-clues.ts';
import type { InputFormat } from './format.ts';
import { CODE } from './measures.ts';

export const tsxFormat: InputFormat = {
  id: 'tsx',
  title: 'TSX',
  family: 'code',
  extensions: ['tsx'],
  language: 'javascript',
  rate: (clues) => rateCode(clues, { types: true, tags: true }),
  measure: CODE,
  read: async (text) => (await import('../read/code/typescript.ts')).readDialect(text, 'tsx'),
};
