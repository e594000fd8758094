import type { Examples } from '../shared/worked-examples.testkit.ts';

export const examples: Examples = {
  trees: [
    [
      'a given 2-3 tree (OpenDSA)',
      '',
      '18 | 32(12(10,15),23 | 30(20 | 21,24,31),48(45 | 47,50 | 52))',
      'insert 19',
      '23(18(12(10,15),20(19,21)),32(30(24,31),48(45 | 47,50 | 52)))',
    ],
    [
      'splitting on the way down (CLRS 18.2-1)',
      'order=4 split=before',
      'F S Q K C L H T V W M R N P A B X Y D Z E',
      '',
      'K | Q(B | F(A,C | D | E,H),M(L,N | P),T | W(R | S,V,X | Y | Z))',
    ],
    [
      'deleting on the way down (CLRS 18.3-1)',
      'order=6 split=before delete=predecessor sibling=right',
      'E | L | P | T | X(A | C,J | K,N | O,Q | R | S,U | V,Y | Z)',
      'delete C P V',
      'L | Q | T(A | E | J | K,N | O,R | S,U | X | Y | Z)',
    ],
    [
      'the upper middle key moves up (TUMGAD)',
      'order=4 middle=upper',
      '27(15(1 | 2,21 | 25 | 26),31(30,33 | 38))',
      'insert 4 17',
      '27(15 | 25(1 | 2 | 4,17 | 21,26),31(30,33 | 38))',
    ],
    [
      'CLRS 18.3-1, by the book',
      'book=clrs order=6',
      'E | L | P | T | X(A | C,J | K,N | O,Q | R | S,U | V,Y | Z)',
      'delete C P V',
      'L | Q | T(A | E | J | K,N | O,R | S,U | X | Y | Z)',
    ],
  ],
  refusals: [['split=before order=5', '1', '', /needs an even order/]],
  violations: [
    ['', '5(1,6,7)', /needs 2 children or none, not 3/],
    ['', '5(1 | 2 | 3,6)', /has 3 keys, and order 3 allows 2/],
    ['order=5', '5(1 | 2,6)', /\[6\] has 1 key, and order 5 needs 2/],
    ['', '5(2(1,3),6)', /\[6\] is at depth 1/],
    ['', '5(1,5)', /5 lies to the right of 5/],
  ],
};
