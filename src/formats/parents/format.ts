import type { InputFormat } from '../../protocol/format.ts';
import { flatListOf } from '../shared/arrays/rating.ts';
import { DECLARATION } from '../shared/comments.ts';
import { ITEMS } from '../shared/measures.ts';

export const parentsFormat: InputFormat = {
  id: 'parents',
  title: 'Parent array',
  group: 'Arrays and lists',
  writtenIn: ['json', 'javascript'],
  rate(clues) {
    if (
      /^(?:input:?\s*)?(?:n *= *\d+,?\s*)?(?:int +)?(?:par|parents?)(?:\[\])? *[=:] *[[{]?\s*(?:-?\d|null|None)/i.test(
        clues.head,
      )
    )
      return 'declared';
    const { items, isWhole } = flatListOf(clues);
    const isParent = (item: string): boolean =>
      item === '-1' || (/^\d+$/.test(item) && (!isWhole || Number(item) < items.length));
    if (items.length < 3 || !items.includes('-1') || !items.every(isParent)) return false;
    return items[0] === '-1' && items.lastIndexOf('-1') === 0 ? 'fitting' : 'possible';
  },
  mayBeKeys: ({ head }) => !/^(?:input|par)/i.test(head),
  vouches: 'always',
  ignores: DECLARATION,
  measure: ITEMS,
  read: async (text) => (await import('./read.ts')).readParents(text),
};
