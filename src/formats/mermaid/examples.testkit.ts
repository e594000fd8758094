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
    [
      'graph TD\n  a&b --> c:d & e\n  e o--o f\n  e <--> g\n  e -. no .-> h\n  e == yes ==> i\n  e ==x j\n  e -- "a --> b" --> k\n  e -.-o l',
      'a&b(c:d,e(f,g,h,i,j,k,l))',
    ],
    [
      'flowchart LR\n  accDescr {\n   long text\n  }\n  subgraph S [Big one]\n    A["a<br/>b &amp; #9829; <b>c</b>"] --> B@{ shape: rect, label: "x}" }\n  end\n  click A "http://x" "tip; more"\n  A --> C(Map<K,V>):::big\n  style A fill:#f9f\n  linkStyle 0 stroke:#f00',
      'a\nb & ♥ c(x},Map<K,V>)',
    ],
    ['flowchart TD\n  P k@--> Q["Set<Item>"]\n  k@{ curve: linear }\n  P--xR\n  P---oS', 'P(Set<Item>,R,S)'],
    ['  ---\n  title: x\n  ---\n  mindmap\n    top\n      a["one\n      two"]', 'top(one\ntwo)'],
  ],
  broken: [['graph TD\n a --> b\n b --> a', /cycle/]],
  deep: (depth) => `graph TD\n${steps(depth, (at) => `n${at} --> n${at + 1}`).join('\n')}`,
  large: (count) => `flowchart TD\n${times(count, (at) => `r-->${name(at)}`)}`,
};
