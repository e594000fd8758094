import type { Examples } from '../shared/worked-examples.testkit.ts';

export const examples: Examples = {
  answers: [
    ['', 'a(b(d),c)', 'height', 'Height in edges: 2'],
    ['height=nodes', 'a\nb\n  c', 'height', 'Height in nodes: 2'],
    [
      '',
      'a(b(d,e),c(f,*))',
      'inorder; lca d e; path d f',
      'In-order: d b e a f c / Lowest common ancestor of d and e: b / Path of 4 edges: d b a c f',
    ],
    ['', 'a\n  b\nc\n  d', 'levelorder; lca b d', 'Level order: a c b d / b and d are in different trees'],
  ],
  refusals: [['', 'a(b,c)', 'lca b z', /No node has the label z/]],
};
