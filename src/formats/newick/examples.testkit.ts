import { type Examples, name, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    ["('a':1[c],\nb)r;", 'r(a=1,b)'],
    ['[&lnP=-12.5] [&R] (A:1,(B:1,C:1):1);', '(A=1,=1(B=1,C=1))'],
    [' 3  1\n((A,B),C);', '((A,B),C)'],
    ['# made by hand\n(A,B);', '(A,B)'],
    ['(1,(2,3))', '(1,(2,3))'],
  ],
  files: [['(A,B);', 'json']],
  large: (count) => `(${times(count, (at) => `${name(at)}:1`, ',')})r;`,
};
