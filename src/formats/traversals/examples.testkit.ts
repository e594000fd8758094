import { type Examples, name, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [['preorder: a b\ninorder: b a', 'a(b,*)']],
  deep: (depth) => `preorder [${times(depth, String)}] inorder [${times(depth, String)}]`,
  large: (count) => `preorder: ${times(count, name, ' ')}\ninorder: ${times(count, name, ' ')}`,
};
