import { rateCode } from './code-clues.ts';
import type { InputFormat } from './format.ts';

export const typescriptFormat: InputFormat = {
  id: 'typescript',
  title: 'TypeScript',
  family: 'code',
  endings: ['ts', 'mts', 'cts'],
  language: 'javascript',
  rate: (clues) => rateCode(clues, { types: true, tags: false }),
  read: async (text) => (await import('../read/code/typescript.ts')).readDialect(text, 'typescript'),
};
