import type { InputFormat } from '../../protocol/format.ts';
import { rateCode } from '../shared/code/rating.ts';
import { SLASH_COMMENTS } from '../shared/comments.ts';
import { CODE } from '../shared/measures.ts';

export const jsxFormat: InputFormat = {
  id: 'jsx',
  title: 'JSX',
  group: 'Code and printed objects',
  isTechnical: true,
  family: 'code',
  extensions: ['jsx'],
  language: 'javascript',
  rate: (clues) => rateCode(clues, { types: false, tags: true }),
  vouches: 'always',
  ignores: SLASH_COMMENTS,
  measure: CODE,
  read: async (text) => (await import('../shared/code/dialects.ts')).readDialect(text, 'jsx'),
};
