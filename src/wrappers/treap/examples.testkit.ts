import type { Examples } from '../shared/worked-examples.testkit.ts';

export const examples: Examples = {
  trees: [
    ['a given root with copies', 'duplicates=count', '0 ×2=18(*,1=66)', '', '0 ×2(*,1)'],
    [
      'treap insert (Open Data Structures)',
      '',
      '0=9 1=6 2=99 3=1 4=14 5=11 6=42 7=22 8=49 9=17',
      'insert 1.5=4',
      '3(1.5(1(0,*),2),5(4,9(7(6,8),*)))',
    ],
    ['treap delete', '', '0=9 1=6 2=99 3=1 4=14 5=11 6=42 7=22 8=49 9=17', 'delete 9', '3(1(0,2),5(4,7(6,8)))'],
  ],
  refusals: [['', '1=high', '', /A priority must be a number, not high/]],
  violations: [
    ['', '2=5(1=3,*)', /1 has priority 3, below the 5/],
    ['', '2=5(1,*)', /1 has no priority/],
  ],
};
