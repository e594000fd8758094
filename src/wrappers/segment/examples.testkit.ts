import type { Examples } from '../shared/worked-examples.testkit.ts';

export const examples: Examples = {
  trees: [['segment tree', '', '1 3 -2 8 -7', 'query 2 4; set 2 3', '8(7(4(1,3),3),1(8,-7))']],
  answers: [
    [
      '',
      '0.1 0.2 9007199254740993 1',
      'query 0 1; query 2 3',
      'Sum of cells 0 to 1: 0.3 / Sum of cells 2 to 3: 9007199254740994',
    ],
  ],
  refusals: [
    ['', '1 x', '', /Cell 1 must be a number, not x/],
    ['', '1 2', 'query 0 2', /2 is no index: they run from 0 to 1/],
  ],
  violations: [
    ['', '9(1,2)', /sum of the children of 9 is 3/],
    ['', '6(1,5(2,3))', /1 cell on its left and 2/],
  ],
};
