import { type Examples, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    ['Join\n:- Filter\n:  +- Scan a\n+- Exchange\n   +- Scan b', 'Join(Filter(Scan a),Exchange(Scan b))'],
    ['== Physical Plan ==\n*(1) Project [x#1]\n+- Scan t', '*(1) Project [x#1](Scan t)'],
  ],
  large: (count) => `Union\n${times(count, () => ':- Scan')}`,
};
