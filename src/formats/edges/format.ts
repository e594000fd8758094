import type { InputFormat } from '../../protocol/format.ts';
import { DECLARATION } from '../shared/comments.ts';
import { rateEdges } from '../shared/graphs/edge-rating.ts';
import { EDGES } from '../shared/measures.ts';

export const edgesFormat: InputFormat = {
  id: 'edges',
  title: 'Edge list',
  group: 'Common',
  writtenIn: ['json', 'javascript'],
  rate: rateEdges,
  mayBeKeys: ({ head }) => /^[\w\s,;.-]*$/.test(head),
  ignores: DECLARATION,
  vouches: 'long',
  measure: EDGES,
  read: async (text) => (await import('../shared/graphs/edge-list.ts')).readEdgeList(text, false),
};
