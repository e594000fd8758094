import { rateEdges } from './edge-clues.ts';
import type { InputFormat } from './format.ts';
import { EDGES } from './measures.ts';

export const edgesFormat: InputFormat = {
  id: 'edges',
  title: 'Edge list',
  rate: rateEdges,
  mayBeKeys: ({ head }) => /^[\w\s,;.-]*$/.test(head),
  measure: EDGES,
  read: async (text) => (await import('../read/graphs/edge-list.ts')).readEdgeList(text, false),
};
