import { type Examples, numbers } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    ['preorder = [1,2,null,null,3,null,null]', '1(2,3)'],
    ['1,2,#,#,3,4,#,#,5,#,#', '1(2,3(4,5))'],
    ['preorder = "9,3,#,#,2,#,6,#,#"', '9(3,2(*,6))'],
    ['1 2 -1 -1 3 -1 -1', '1(2,3)'],
  ],
  deep: (depth) => '1 # '.repeat(depth),
  offered: ['[1,2,null,null,3,null,null]'],
  large: (count) => `[${numbers(count)}]`.replaceAll(',', ',#,').replace(']', ',#,#]'),
};
