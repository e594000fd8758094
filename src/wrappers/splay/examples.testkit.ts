import type { Examples } from '../shared/worked-examples.testkit.ts';

export const examples: Examples = {
  trees: [
    [
      'splay a given tree (OpenDSA)',
      '',
      '17(*,92(25(18,42(*,72(*,89(75,*)))),99))',
      'search 89',
      '89(17(*,25(18,72(42,75))),92(*,99))',
    ],
    ['splay delete', '', '1 2 3 4 5 6 7', 'search 1; delete 4', '3(2(1,*),6(5,7))'],
    ['a miss splays the last node seen', '', '4(2(1,3),6)', 'search 2.5', '3(2(1,*),4(*,6))'],
  ],
};
