import type { Examples } from '../shared/worked-examples.testkit.ts';

export const examples: Examples = {
  trees: [
    ['Huffman from weights', '', 'a=45 b=13 c=12 d=16 e=9 f=5', 'encode face', '100(a,55(25(c,b),30(14(f,e),d)))'],
    ['exact decimal weights', '', 'a=0.1 b=0.2 c=0.3', '', '0.6(c,0.3(a,b))'],
  ],
  answers: [
    ['', 'ABRACADABRA!\n', 'encode', /^Encoded in 28 bits: /],
    [
      '',
      'a=45 b=13 c=12 d=16 e=9 f=5',
      'encode face; decode 0 101 100',
      'Encoded in 12 bits: 1100 0 100 1101 / Decoded: abc',
    ],
    ['', 'aa b', 'codes; encode "b a"', 'Codes: a=0 ␣=10 b=11 / Encoded in 5 bits: 11 10 0'],
    ['', 'zzz', 'encode; decode 00', 'Encoded in 3 bits: 0 0 0 / Decoded: zz'],
  ],
  refusals: [
    ['', 'a=1 b=2 c', '', /c has no weight/],
    ['', 'a=1 b=2 c=3 b=4', '', /b is given a weight twice/],
    ['', 'aab', 'encode abc', /Symbol 3, c, has no code/],
    ['', 'aabc', 'decode 01', /1 is left over/],
  ],
  violations: [['', '9(a=1,b=2)', /children of 9 weigh 3/]],
};
