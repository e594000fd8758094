import type { InputFormat } from './format.ts';
import { OBJECTS } from './measures.ts';

export const treeJsonFormat: InputFormat = {
  id: 'tree-json',
  title: 'tree -J',
  language: 'json',
  rate: ({ head }) => /^\[\s*\{\s*"type"\s*:\s*"directory"\s*,[^{}]*"contents"/.test(head) && 'fitting',
  measure: OBJECTS,
  read: async (text) => (await import('../read/tools/tree-json.ts')).readTreeJson(text),
};
