import { type Examples, name, steps, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [
    ['digraph G {\n  0 [label="top"];\n  1 [label="yes"];\n  0 -> 1 [label="y"];\n  0 -> 2;\n}', 'top(yes,2)'],
    ['// made\nstrict digraph { node [shape=box]\n a -> {b c} -> d; subgraph cluster_x { e } }', 'a(b(d),c(d)) e'],
    ['graph {\n b -- a; c -- a }', 'a(b,c)'],
    [
      'digraph { n [shape=record, label="<l>|<m> 7|<r>"]; x [shape=point]; n:l -> x; n:r -> h; h [label=<<b>A &amp; B</b>>] }',
      '7(*,A & B)',
    ],
    [
      'digraph G { label="My tree"; rankdir=LR; node [shape=record]; a [label="{5|{<l>|<r>}}"]; a:r -> b; b:sw -> c [color=red, label="x\\ny"]; }',
      '5(*,b(c,*))',
    ],
    [
      'digraph { subgraph s { node [label="L"]; a } subgraph s { b } r -> subgraph s {} ; subgraph cluster_0 { label="Grp"; q } }',
      'r(L,L) q',
    ],
    [
      'digraph { a [shape=plain label=<<table><tr><td port="p">l</td><td>K &alpha;</td><td port="q">r</td></tr></table>>]; a:q -> x; a:p -> y; a -> x [label=two] }',
      'l K α r(y,x)',
    ],
    ['digraph { 1 -> 2; null0 [shape=point]; 1 -> null0; 2 -> n1 [style=invis]; n1 [style=invis,label=""] }', '1(2,*)'],
    ['digraph { node [shape=point]; r -> s -> t }', 'r(s(t))'],
    ['digraph { r -> s; r -> t; s -> t [constraint=false] }', 'r(s,t)'],
  ],
  broken: [['digraph { a -> ; }'], ['digraph {\n a -> b -> c -> a }', /cycle.*a → b → c → a/]],
  deep: (depth) => `digraph { ${'{'.repeat(99)} ${steps(depth, (at) => `${at} -> `).join('')} end ${'}'.repeat(100)}`,
  overLimit: [[() => `digraph { ${times(40, (at) => `{a${at} b${at}}`, ' -> ')} }`, '2,000,000 nodes']],
  large: (count) => `digraph {\n${times(count, (at) => `r->${name(at)}`)}\n}`,
};
