import type { InputFormat } from '../../protocol/format.ts';
import { DECLARATION } from '../shared/comments.ts';
import { rateEdges } from '../shared/graphs/edge-rating.ts';
import { EDGES } from '../shared/measures.ts';

export const undirectedFormat: InputFormat = {
  id: 'undirected',
  title: 'Undirected edges',
  group: 'Arrays and lists',
  rate: (clues) => rateEdges(clues) && !/>|→/.test(clues.head) && 'possible',
  ignores: DECLARATION,
  vouches: 'long',
  measure: EDGES,
  read: async (text) => (await import('../shared/graphs/edge-list.ts')).readEdgeList(text, true),
};
