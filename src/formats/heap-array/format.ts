import type { InputFormat } from '../../protocol/format.ts';
import { rateArray } from '../shared/arrays/rating.ts';
import { DECLARATION } from '../shared/comments.ts';
import { ITEMS } from '../shared/measures.ts';

export const heapArrayFormat: InputFormat = {
  id: 'heap-array',
  title: 'Heap array',
  group: 'Arrays and lists',
  family: 'array',
  rate: (clues) => rateArray(clues) && 'kindred',
  vouches: 'always',
  ignores: DECLARATION,
  measure: ITEMS,
  read: async (text) => (await import('../shared/arrays/binary-arrays.ts')).readHeapArray(text),
};
