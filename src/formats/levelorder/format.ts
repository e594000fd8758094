import type { InputFormat } from '../../protocol/format.ts';
import { NULL_WORDS } from '../shared/arrays/list.ts';
import { flatListOf, rateArray } from '../shared/arrays/rating.ts';
import { DECLARATION } from '../shared/comments.ts';
import { ITEMS } from '../shared/measures.ts';
import { NUMBER } from '../shared/number.ts';

export const levelorderFormat: InputFormat = {
  id: 'levelorder',
  title: 'Level-order array',
  group: 'Common',
  writtenIn: ['json', 'javascript'],
  family: 'array',
  rate: rateArray,
  mayBeKeys(clues) {
    const { items } = flatListOf(clues);
    const hasBareN =
      items.includes('N') && NUMBER.test(items[0]) && items.every((item) => item === 'N' || NUMBER.test(item));
    // Among bare words, `null` is one more word.
    const areWords = /^[\p{L}\s,;]+$/u.test(clues.head) && !items.every((item) => NULL_WORDS.has(item));
    return areWords || (!hasBareN && !items.some((item) => item !== '#' && NULL_WORDS.has(item)));
  },
  vouches: 'always',
  ignores: DECLARATION,
  measure: ITEMS,
  read: async (text) => (await import('../shared/arrays/binary-arrays.ts')).readLevelOrder(text),
};
