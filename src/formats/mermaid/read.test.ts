import { expect, test } from 'vitest';
import { readTree } from '../read-tree.ts';
import { shapeOf } from '../shared/trees.testkit.ts';

// The expected trees are the vertices and edges that the flowchart parser of Mermaid 11 finds.
test.each([
  ['A --o B\nA --x C\nA o--o D\nA x--x E\nA <--> F', 'A(B,C,D,E,F)'],
  ['A <-.-> B\nA <==> C\nA ==o D\nA -.-x E\nA ---oF\nA -...-> G', 'A(B,C,D,E,F,G)'],
  ['R&D --> Q&A & &B', 'R&D(Q&A,&B)'],
  ['std::vec --> a:b:::k --> http://x', 'std::vec(a:b(http://x))'],
  ['a+b --> c*d --> e%f', 'a+b(c*d(e%f))'],
  ['A(-round-) --> B(-5)', 'round(-5)'],
  ['A[|borders:lt|text] --> B', 'text(B)'],
  ['subgraph s\na\nend\nsubgraph s\nb\nend\na --> b', 'a(b)'],
])('%j is read as Mermaid reads it', async (body, shape) => {
  const { roots, leftOut } = await readTree(`flowchart TD\n${body}`);
  expect([shapeOf(roots), leftOut]).toEqual([shape, []]);
});
