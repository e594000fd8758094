import { rateEdges } from './edge-clues.ts';
import type { InputFormat } from './format.ts';
import { EDGES } from './measures.ts';

export const undirectedFormat: InputFormat = {
  id: 'undirected',
  title: 'Undirected edges',
  rate: (clues) => rateEdges(clues) && !/>|→/.test(clues.head) && 'possible',
  measure: EDGES,
  read: async (text) => (await import('../read/graphs/edge-list.ts')).readEdgeList(text, true),
};
