import type { Examples } from '../shared/worked-examples.testkit.ts';

export const examples: Examples = {
  trees: [
    ['heap ties go left (algs4)', 'heap=max ties=left', 'L E E A', 'extract', 'E(A,E)'],
    ['changing a key', '', '2 4 3 8 5 9 7 10', 'change 10 1', '1(2(4(8,*),5),3(9,7))'],
    [
      'one sift (CLRS 6.2-1)',
      'heap=max build=none',
      '27 17 3 16 13 10 1 5 7 12 4 8 9 0',
      'sift-down 3',
      '27(17(16(5,7),13(12,4)),10(9(8,3),1(0,*)))',
    ],
    ['a setting beside the book wins', 'book=clrs heap=min', '3 2 1', '', '1(2,3)'],
  ],
  answers: [
    ['book=clrs', '5 13 2 25 7 17 20 8 4', 'sort', 'Sorted: 2 4 5 7 8 13 17 20 25'],
    ['book=clrs', '5 3 17 10 84 19 6 22 9', 'array', 'Array: 84 22 19 10 3 17 6 5 9'],
  ],
  violations: [
    ['', '1(*,2)', /after a gap/],
    ['', '9(2,3)', /2 is smaller than its parent 9/],
  ],
};
