import { rateArray } from './array-clues.ts';
import type { InputFormat } from './format.ts';
import { ITEMS } from './measures.ts';

export const heapArrayFormat: InputFormat = {
  id: 'heap-array',
  title: 'Heap array',
  family: 'array',
  rate: (clues) => rateArray(clues) && 'kindred',
  measure: ITEMS,
  read: async (text) => (await import('../read/arrays.ts')).readHeapArray(text),
};
