import type { InputFormat } from '../../protocol/format.ts';
import { OBJECTS } from '../shared/measures.ts';

export const treeJsonFormat: InputFormat = {
  id: 'tree-json',
  title: 'tree -J',
  language: 'json',
  rate: ({ head }) => /^\[\s*\{\s*"type"\s*:\s*"directory"\s*,[^{}]*"contents"/.test(head) && 'fitting',
  measure: OBJECTS,
  read: async (text) => (await import('./read.ts')).readTreeJson(text),
};
