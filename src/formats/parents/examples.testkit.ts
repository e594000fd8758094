import { type Examples, steps, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    ['parent = [-1,0,0,1,1]', '0(1(3,4),2)'],
    ['Input: n = 3, parents = [2,2,-1]', '2(0,1)'],
    ['int parent[] = {0, 1, 1, 3};', '1(2,3(4))'],
    ['[-1,0,0,2]', '0(1,2(3))'],
  ],
  broken: [['parent = [-1,0,7]', /from 0 to 2/]],
  deep: (depth) => `-1 ${steps(depth, String).join(' ')}`,
  large: (count) => `[-1,${times(count, () => '0', ',')}]`,
};
