import { NUMBER } from '../notation/number.ts';
import { NULL_WORDS } from '../read/list.ts';
import { flatListOf, rateArray } from './array-clues.ts';
import type { InputFormat } from './format.ts';
import { ITEMS } from './measures.ts';

export const levelorderFormat: InputFormat = {
  id: 'levelorder',
  title: 'Level-order array',
  family: 'array',
  rate: rateArray,
  mayBeKeys(clues) {
    const { items } = flatListOf(clues);
    const hasBareN =
      items.includes('N') && NUMBER.test(items[0]) && items.every((item) => item === 'N' || NUMBER.test(item));
    return !hasBareN && !items.some((item) => item !== '#' && NULL_WORDS.has(item));
  },
  measure: ITEMS,
  read: async (text) => (await import('../read/arrays.ts')).readLevelOrder(text),
};
