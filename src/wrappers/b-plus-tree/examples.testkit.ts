import type { Examples } from '../shared/worked-examples.testkit.ts';

export const examples: Examples = {
  trees: [
    ['a leaf keeps the larger half', 'order=5', '1 2 3 4 5', '', '4(1 | 2 | 3,4 | 5)'],
    ['a leaf keeps the smaller half', 'order=5 keep=smaller', '1 2 3 4 5', '', '3(1 | 2,3 | 4 | 5)'],
    ['a separator stays', '', '5(3(1,3),7(5 | 6,7))', 'delete 5', '5(3(1,3),7(6,7))'],
    ['a separator far above is replaced', 'separators=update', '5(3(1,3),7(5 | 6,7))', 'delete 5', '6(3(1,3),7(6,7))'],
    [
      'a separator is replaced after a merge',
      'separators=update',
      '5(3(1,3),7 | 9(5,7,9))',
      'delete 5',
      '7(3(1,3),9(7,9))',
    ],
    ['merging comes first', '', '3 | 5(1 | 2,3,5)', 'delete 3', '5(1 | 2,5)'],
    ['borrowing comes first', 'underflow=borrow', '3 | 5(1 | 2,3,5)', 'delete 3', '2 | 5(1,2,5)'],
    ['the other sibling lends', 'underflow=borrow', '3 | 5(1,3,5 | 6)', 'delete 3', '3 | 6(1,5,6)'],
    ['no sibling can lend', 'underflow=borrow', '3 | 5(1,3,5)', 'delete 3', '5(1,5)'],
    [
      'B+ inserts (Silberschatz 14.3)',
      'order=4',
      '2 3 5 7 11 17 19 23 29 31',
      '',
      '19(5 | 11(2 | 3,5 | 7,11 | 17),29(19 | 23,29 | 31))',
    ],
    [
      'B+ delete (Silberschatz 14.4)',
      'order=4',
      '2 3 5 7 11 17 19 23 29 31',
      'insert 9 10 8; delete 23',
      '11(5 | 9(2 | 3,5 | 7 | 8,9 | 10),19(11 | 17,19 | 29 | 31))',
    ],
  ],
  violations: [['', '5(5,6)', /5 lies to the left of 5/]],
};
