import type { InputFormat } from '../../protocol/format.ts';
import { CLADES } from '../shared/measures.ts';

export const nexusFormat: InputFormat = {
  id: 'nexus',
  title: 'NEXUS',
  extensions: ['nex', 'nexus', 'nxs', 'trees'],
  rate: ({ head }) => /^#NEXUS/i.test(head) && 'declared',
  measure: CLADES,
  read: async (text) => (await import('./read.ts')).readNexus(text),
};
