import type { Examples } from '../shared/worked-examples.testkit.ts';

export const examples: Examples = {
  trees: [
    ['three children a node', 'arity=3', '5 4 3 2 1', '', '1(2(5),4,3)'],
    ['of three equal children, the last rises', 'arity=3', '1(2(9),2,2)', 'extract', '2(2,2,9)'],
    ['of three equal children, the first rises', 'arity=3 ties=left', '1(2(9),2,2)', 'extract', '2(9,2,2)'],
    ['heapify with four children a node', 'arity=4 build=heapify', '9 8 7 6 5 4', '', '4(8(9),7,6,5)'],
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
    ['arity=3', '1(2,3,4,5)', /1 has 4 children/],
    ['arity=3', '1(2(5),3)', /5 comes after a gap: 1 has room/],
    ['arity=3', '2(3,4,1)', /1 is smaller than its parent 2/],
    ['', '1(*,2)', /after a gap/],
    ['', '9(2,3)', /2 is smaller than its parent 9/],
  ],
};
