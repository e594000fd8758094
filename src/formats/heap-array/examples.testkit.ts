import { type Examples, numbers } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [['[1,null,2,null,null,3,4,null,null,null,null,5]', '1(*,2(3(5,*),4))']],
  large: (count) => `[${numbers(count)}]`,
};
