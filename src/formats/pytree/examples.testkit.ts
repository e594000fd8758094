import { type Examples, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [["( *, 'a'=1,\n( *, b, * ) )", 'a=1(*,b)']],
  deep: (depth) => `${'( *, 1, '.repeat(depth)}*${' )'.repeat(depth)}`,
  large: (count) => `${times(count, (at) => `(*,${at},`, '')}*${')'.repeat(count)}`,
};
