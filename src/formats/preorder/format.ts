import type { InputFormat } from '../../protocol/format.ts';
import { NULL_WORDS } from '../shared/arrays/list.ts';
import { flatListOf } from '../shared/arrays/rating.ts';
import { DECLARATION } from '../shared/comments.ts';
import { ITEMS } from '../shared/measures.ts';
import { skip } from '../shared/scan.ts';
import { PREORDER_NAME } from './patterns.ts';

export const preorderFormat: InputFormat = {
  id: 'preorder',
  title: 'Preorder with nulls',
  group: 'Arrays and lists',
  writtenIn: ['json', 'javascript'],
  rate(clues) {
    const { text, lines } = clues;
    const isEmpty = (item: string): boolean => NULL_WORDS.has(item) || /^(?:N|-1|[Xx])$/.test(item);
    const start = skip(PREORDER_NAME, text, 0);
    if (start > 0)
      return (
        lines.length === 1 &&
        lines[0]
          .slice(start)
          .split(/[\s,[\]"]+/)
          .some(isEmpty) &&
        'fitting'
      );
    const { items, isWhole } = flatListOf(clues);
    const empties = items.filter(isEmpty).length;
    // Every slot is listed, where a level order leaves out its last ones.
    if (isWhole ? items.length < 3 || 2 * empties !== items.length + 1 : empties === 0) return false;
    return isWhole && !isEmpty(items[0]) && !items.includes('null') && !items.includes('None') ? 'fitting' : 'possible';
  },
  mayBeKeys: (clues) => !clues.head.includes('#') && !/^pre/i.test(clues.head),
  vouches: 'always',
  ignores: DECLARATION,
  measure: ITEMS,
  read: async (text) => (await import('./read.ts')).readPreorder(text),
};
