import type { InputFormat } from './format.ts';
import { MEMBERS } from './measures.ts';

export const treelibFormat: InputFormat = {
  id: 'treelib',
  title: 'treelib JSON',
  language: 'json',
  rate: ({ head }) =>
    /^\{\s*(?:"[^"]*"|'[^']*')\s*:\s*\{\s*["'](?:children|data)["']/.test(head) &&
    head.includes('children') &&
    'fitting',
  measure: MEMBERS,
  read: async (text) => (await import('../read/printed/treelib.ts')).readTreelib(text),
};
