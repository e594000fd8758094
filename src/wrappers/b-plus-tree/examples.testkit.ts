import type { Examples } from '../shared/worked-examples.testkit.ts';

export const examples: Examples = {
  trees: [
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
