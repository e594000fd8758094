import type { Examples } from '../shared/worked-examples.testkit.ts';

export const examples: Examples = {
  trees: [
    [
      'union by size (algs4 1.5.3)',
      'union=size paths=keep',
      '0 1 2 3 4 5 6 7 8 9',
      'union 9 0; union 3 4; union 5 8; union 7 2; union 2 1; union 5 7; union 0 3; union 4 2',
      '6,7(1,2,5(8),9(0,3(4)))',
    ],
    ['path halving', 'paths=halve', '0(1(2(3(4))))', 'find 4', '0(1,2(3,4))'],
    ['path compression', '', '0(1(2(3(4))))', 'find 4', '0(1,2,3,4)'],
    ['plain union', 'union=plain', 'a b c', 'union a-b a-c', 'c(b(a))'],
  ],
  answers: [['', '0 1 2', 'union 1 2; find 2; parents', 'Root of 2: 1 / Parents: 0 1 1']],
  refusals: [['', '1 2', 'union 1 3', /3 is not one of the items/]],
  violations: [['', '1(2), 3(2)', /2 is in the forest twice/]],
};
