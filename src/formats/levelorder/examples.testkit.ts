import { type Examples, numbers } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    ['root = [a,\nnull, b]', 'a(*,b)'],
    ['[1,null,3,2,4,null,5,6]', '1(*,3(2(*,5),4(6,*)))'],
    ['{1,#,2,3}', '1(*,2(3,*))'],
    ['[-1,5,9]', '-1(5,9)'],
    ['3 1 9', '3(1,9)'],
  ],
  offered: ['1,2,#,#,3,#,#', '[-1,0,0,2]'],
  files: [
    ['[1,null,2]', 'json'],
    ['1,2,3', 'csv'],
  ],
  large: (count) => `[${numbers(count)}]`,
};
