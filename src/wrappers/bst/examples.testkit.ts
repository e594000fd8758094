import type { Examples } from '../shared/worked-examples.testkit.ts';

export const examples: Examples = {
  answers: [
    [
      '',
      '50 30 70 20 40 60 80',
      'lca 20 40; path 45; height',
      'Lowest common ancestor of 20 and 40: 30 / Search path for 45, which is absent: 50 30 40 / Height in edges: 2',
    ],
    [
      '',
      '50 30 70',
      'successor 70; rank 40; select 4; lca 1 30',
      '70 has no successor / 40 is not in the tree. Its rank would be 2 / The tree has fewer than 4 keys / 1 is not in the tree',
    ],
  ],
  refusals: [['', '1 2', 'range 1', /range needs two keys/]],
  violations: [
    ['', '5(1,7(3,8))', /3 lies to the right of 5/],
    ['', '4(1,2,3)', /4 has 3 children/],
  ],
};
