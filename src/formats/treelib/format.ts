import type { InputFormat } from '../../protocol/format.ts';
import { MEMBERS } from '../shared/measures.ts';

export const treelibFormat: InputFormat = {
  id: 'treelib',
  title: 'treelib JSON',
  language: 'json',
  rate: ({ head }) =>
    /^\{\s*(?:"[^"]*"|'[^']*')\s*:\s*\{\s*["'](?:children|data)["']/.test(head) &&
    head.includes('children') &&
    'fitting',
  measure: MEMBERS,
  read: async (text) => (await import('./read.ts')).readTreelib(text),
};
