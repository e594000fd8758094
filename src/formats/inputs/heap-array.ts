import { rateArray } from './array-clues.ts';
import type { InputFormat } from './format.ts';

export const heapArrayFormat: InputFormat = {
  id: 'heap-array',
  title: 'Heap array',
  family: 'array',
  rate: (clues) => rateArray(clues) && 'kindred',
  read: async (text) => (await import('../read/arrays.ts')).readHeapArray(text),
};
