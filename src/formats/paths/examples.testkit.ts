import { type Examples, name, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [['a/c\nb\n', 'a(c) b']],
  deep: (depth) => 'a/'.repeat(depth),
  large: (count) => times(count, (at) => `r/${name(at)}`),
};
