import type { Examples } from '../shared/worked-examples.testkit.ts';

export const examples: Examples = {
  trees: [
    [
      'radix trie',
      'compress=yes',
      'romane romanus romulus rubens ruber rubicon rubicundus',
      'delete romulus',
      '•(r(oman(e,us),ub(e(ns,r),ic(on,undus))))',
    ],
  ],
  violations: [
    ['', '•(a,a)', /Two children of • begin with a/],
    ['compress=yes', '•(a(b))', /a ends no word and has one child/],
  ],
};
