import { type Examples, numbers } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [['nary = [1,null,2,3,4,5,null,null,null,null,6,null,7,null,8]', '1(2,3,4,5(6(7(8))))']],
  deep: (depth) => '1 # '.repeat(depth),
  offered: ['[1,null,3,2,4,null,5,6]'],
  large: (count) => `[0,null,${numbers(count)}]`,
};
