import { type Examples, name, steps, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    ['flowchart TD\n  A[top] -->|y| B(yes)\n  A -- no --> C{"no [really]"}', 'top(yes,no [really])'],
    [
      '---\ntitle: x\n---\n%% note\ngraph LR;a-->b & c;c-.->d([end #quot;1#quot;]):::x\nclassDef x fill:#f00',
      'a(b,c(end "1"))',
    ],
    ['graph TD\n subgraph one [First]\n  my-a((1)) --- my-b((2))\n end\n style my-a fill:#fff', '1(2)'],
    ['mindmap\n  root((Trip))\n    Pack\n      ::icon(fa fa-bag)\n    b[Book]', 'Trip(Pack,Book)'],
  ],
  broken: [['graph TD\n a --> b\n b --> a', /cycle/]],
  deep: (depth) => `graph TD\n${steps(depth, (at) => `n${at} --> n${at + 1}`).join('\n')}`,
  large: (count) => `flowchart TD\n${times(count, (at) => `r-->${name(at)}`)}`,
};
