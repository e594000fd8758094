import type { Examples } from '../shared/worked-examples.testkit.ts';

export const examples: Examples = {
  trees: [
    [
      'left-leaning inserts (algs4 3.3.10)',
      'variant=left-leaning',
      'E A S Y Q U T I O N',
      '',
      'S:black(O:black(E:red(A:black,N:black(I:red,*)),Q:black),U:black(T:black,Y:black))',
    ],
    [
      'left-leaning delete',
      'book=sedgewick',
      '1 2 3 7 8 9 5',
      'delete 7',
      '8:black(2:red(1:black,5:black(3:red,*)),9:black)',
    ],
  ],
  violations: [
    ['', '2:R(1,3)', /root 2 is red/],
    ['', '3(2:R(1:R,*),*)', /1 and its parent 2 are both red/],
    ['', '2(1,*)', /1 black node on its left, and 0/],
    ['variant=left-leaning', '1(*,2:R)', /2, the right child of 1, is red/],
  ],
};
