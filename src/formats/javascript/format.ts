import type { InputFormat } from '../../protocol/format.ts';
import { rateCode } from '../shared/code/rating.ts';
import { SLASH_COMMENTS } from '../shared/comments.ts';
import { CODE } from '../shared/measures.ts';

export const javascriptFormat: InputFormat = {
  id: 'javascript',
  title: 'JavaScript',
  group: 'Code and printed objects',
  isTechnical: true,
  family: 'code',
  extensions: ['js', 'mjs', 'cjs'],
  language: 'javascript',
  rate: (clues) => rateCode(clues, { types: false, tags: false }),
  vouches: 'always',
  ignores: SLASH_COMMENTS,
  measure: CODE,
  read: async (text) => (await import('./read.ts')).readJavaScript(text),
};
