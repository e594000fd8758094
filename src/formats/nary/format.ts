import type { InputFormat } from '../../protocol/format.ts';
import { NULL_WORDS } from '../shared/arrays/list.ts';
import { flatListOf } from '../shared/arrays/rating.ts';
import { DECLARATION } from '../shared/comments.ts';
import { ITEMS } from '../shared/measures.ts';

export const naryFormat: InputFormat = {
  id: 'nary',
  title: 'N-ary array',
  group: 'Arrays and lists',
  writtenIn: ['json', 'javascript'],
  family: 'array',
  rate(clues) {
    const { items } = flatListOf(clues);
    return items.length > 2 && NULL_WORDS.has(items[1]) && (/n-?ary/i.test(clues.head) ? 'fitting' : 'kindred');
  },
  vouches: 'always',
  ignores: DECLARATION,
  measure: ITEMS,
  read: async (text) => (await import('./read.ts')).readNary(text),
};
