import { type Examples, numbers } from '../shared/examples.testkit.ts';

export const examples: Examples = {
  detected: [['nary = [1,null,2,3,4,5,null,null,null,null,6,null,7,null,8]', '1(2,3,4,5(6(7(8))))']],
  deep: (depth) => '1 # '.repeat(depth),
  large: (count) => `[0,null,${numbers(count)}]`,
};
