import { type Examples, name, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    ["('a':1[c],\nb)r;", 'r(a=1,b)'],
    ['[&lnP=-12.5] [&R] (A:1,(B:1,C:1):1);', '(A=1,=1(B=1,C=1))'],
    [' 3  1\n((A,B),C);', '((A,B),C)'],
    ['# made by hand\n(A,B);', '(A,B)'],
    ['(1,(2,3))', '(1,(2,3))'],
    ['[&R {x=1}] (A,B);', '(A,B)'],
    ['[{made by hand}]\n((A,B),C);', '((A,B),C)'],
    ['[Tree {1,2}, "x"] (A:1,B:2)', '(A=1,B=2)'],
  ],
  files: [['(A,B);', 'nex']],
  large: (count) => `(${times(count, (at) => `${name(at)}:1`, ',')})r;`,
};
