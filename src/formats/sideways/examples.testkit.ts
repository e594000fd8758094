import { type Examples, lines, name, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    ['│   ┌── 7\n└── 4\n    └── 2', '4(2,7)'],
    [lines('    ┌── 9', '┌── 7', '│   └── 5', '4', '└── -2'), '4(-2,7(5,9))'],
    [lines(' /----- 30', '20', ' |       /----- 15', ' \\----- 10'), '20(10(*,15),30)'],
    [lines('        9', '    7', '4', '    2'), '4(2,7(*,9))'],
    [lines('    .-- 1', '--- 2', '    `-- 3'), '2(1,3)'],
    [lines('│   ┌── null', '└── a', '    └── b'), 'a(b,*)'],
  ],
  large: (count) => times(count, (at) => `${' '.repeat(Math.clz32((at + 1) & -(at + 1)) - 9)}${name(at)}`),
};
