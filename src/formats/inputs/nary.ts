import { NULL_WORDS } from '../read/list.ts';
import { flatListOf } from './array-clues.ts';
import type { InputFormat } from './format.ts';
import { ITEMS } from './measures.ts';

export const naryFormat: InputFormat = {
  id: 'nary',
  title: 'N-ary array',
  family: 'array',
  rate(clues) {
    const { items } = flatListOf(clues);
    return items.length > 2 && NULL_WORDS.has(items[1]) && (/n-?ary/i.test(clues.head) ? 'fitting' : 'kindred');
  },
  measure: ITEMS,
  read: async (text) => (await import('../read/sequences.ts')).readNary(text),
};
