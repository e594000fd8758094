import type { InputFormat } from '../../protocol/format.ts';
import { ARROWS } from '../shared/measures.ts';

export const dotFormat: InputFormat = {
  id: 'dot',
  title: 'Graphviz DOT',
  extensions: ['dot', 'gv'],
  rate: ({ head }) =>
    /^(?:#.*\n\s*)*(?:strict\s+)?(?:di)?graph\b\s*(?:"[^"]*"|[^\s{;=]+)?\s*(?:\/\/.*\s*)?\{/i.test(head) && 'declared',
  measure: ARROWS,
  read: async (text) => (await import('./read.ts')).readDot(text),
};
