import type { InputFormat } from './format.ts';
import { ARROWS } from './measures.ts';

export const dotFormat: InputFormat = {
  id: 'dot',
  title: 'Graphviz DOT',
  extensions: ['dot', 'gv'],
  rate: ({ head }) =>
    /^(?:#.*\n\s*)*(?:strict\s+)?(?:di)?graph\b\s*(?:"[^"]*"|[^\s{;=]+)?\s*(?:\/\/.*\s*)?\{/i.test(head) && 'declared',
  measure: ARROWS,
  read: async (text) => (await import('../read/graphs/dot.ts')).readDot(text),
};
