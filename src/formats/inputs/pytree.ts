import type { InputFormat } from './format.ts';
import { BRACKETS } from './measures.ts';

export const pytreeFormat: InputFormat = {
  id: 'pytree',
  title: 'PyTree text',
  rate: ({ head }) => /^(?:\*\s*$|\([\s(]*(?:\*|None)\s*,)/.test(head) && 'sure',
  measure: BRACKETS,
  read: async (text) => (await import('../read/pytree.ts')).readPyTree(text),
};
