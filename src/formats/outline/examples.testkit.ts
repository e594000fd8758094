import { type Examples, name, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    ['# a\n- c\n  - b', 'a(c(b))'],
    ['let me think (really)\n  first\n  second', 'let me think (really)(first,second)'],
    ['top\n├── b\n└── c', 'top(b,c)'],
    ['Plan\n\tDig, then rest\n\tSow, then water', 'Plan(Dig, then rest,Sow, then water)'],
  ],
  large: (count) => `r\n${times(count, (at) => `  ${name(at)}`)}`,
};
