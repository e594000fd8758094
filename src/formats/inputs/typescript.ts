import { rateCode } from './code-clues.ts';
import type { InputFormat } from './format.ts';
import { CODE } from './measures.ts';

export const typescriptFormat: InputFormat = {
  id: 'typescript',
  title: 'TypeScript',
  family: 'code',
  extensions: ['ts', 'mts', 'cts'],
  language: 'javascript',
  rate: (clues) => rateCode(clues, { types: true, tags: false }),
  measure: CODE,
  read: async (text) => (await import('../read/code/typescript.ts')).readDialect(text, 'typescript'),
};
