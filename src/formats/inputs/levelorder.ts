import { NULL_WORDS } from '../read/list.ts';
import { flatListOf, rateArray } from './array-clues.ts';
import type { InputFormat } from './format.ts';

export const levelorderFormat: InputFormat = {
  id: 'levelorder',
  title: 'Level-order array',
  family: 'array',
  rate: rateArray,
  mayBeKeys: (clues) => !flatListOf(clues).items.some((item) => item !== '#' && NULL_WORDS.has(item)),
  read: async (text) => (await import('../read/arrays.ts')).readLevelOrder(text),
};
