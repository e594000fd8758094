import type { InputFormat } from './format.ts';
import { LINES } from './measures.ts';

export const pstreeFormat: InputFormat = {
  id: 'pstree',
  title: 'pstree',
  rate: ({ lines: [first, ...rest] }) =>
    /^[^\s|+-]\S*?[^\s-]-[+-]-[^\s>-]/.test(first) &&
    first.includes('-+-') &&
    rest.every((line) => /^[| ]*[|`]-/.test(line)) &&
    'declared',
  measure: LINES,
  read: async (text) => (await import('../read/tools/drawn.ts')).readPstree(text),
};
