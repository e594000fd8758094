import { type Examples, name, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    ['╙── 0\n    ├─╼ 1\n    │   └─╼ 3\n    └─╼ 2', '0(1(3),2)'],
    ['╟── a\n╎   └── b\n╙── c', 'a(b) c'],
    ['+-- 0\n    |-> 1\n    L-> 2', '0(1,2)'],
  ],
  large: (count) => `+-- r\n${times(count, (at) => `    |-- ${name(at)}`)}`,
};
