import { type Examples, name, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    ['(S (NP a)\nb)', 'S(NP(a),b)'],
    ['18 | 32(12,23 | 30,48)', '18 | 32(12,23 | 30,48)'],
    ['New York(The Bronx, Queens(Astoria))', 'New York(The Bronx,Queens(Astoria))'],
    ['# sentence 1\n(S (NP I))\n# sentence 2\n; by hand\n(S (NP you))', 'S(NP(I)) S(NP(you))'],
    ['Add(Num(1),Num(2))', 'Add(Num(1),Num(2))'],
    ['[S [NP I] [VP ran]]', 'S(NP(I),VP(ran))'],
  ],
  deep: (depth) => '(a '.repeat(depth) + ')'.repeat(depth),
  large: (count) => `(r ${times(count, name, ' ')})`,
};
