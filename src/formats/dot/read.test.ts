import { expect, test } from 'vitest';
import { readTree } from '../read-tree.ts';
import { shapeOf } from '../shared/trees.testkit.ts';

test('an edge that ranks nothing is an arrow beside the tree', async () => {
  const [
    {
      children: [left, right],
    },
  ] = (await readTree('digraph { r -> {a b}; a -> b [constraint=false] }')).roots;
  expect(left.links).toEqual([right]);
});

test('titles go to the inspector, and an edge that is listed twice keeps both labels', async () => {
  const { roots, notices } = await readTree(
    'digraph { label=Plan; subgraph cluster_a { label=Beds; b } a -> b [label=x]; a -> b [label=y] }',
  );
  expect(notices).toEqual([]);
  expect(roots).toMatchObject([
    { details: [['Title', 'Plan']], children: [{ edgeLabel: 'x, y', details: [['Group', 'Beds']] }] },
  ]);
});

// The expected trees are what `dot -Tjson` draws.
test.each([
  ['a:"p 1":s -> "b:c":n -> "d&e"', 'a(b:c(d&e))'],
  ['subgraph s { a } node [label=Y]; subgraph s { b } a -> b', 'a(Y)'],
  ['subgraph s { node [label=X] } node [label=Y]; subgraph s { a } a -> b', 'X(Y)'],
  ['subgraph x { subgraph s { a } } r -> subgraph s { c }', 'a r(c)'],
  ['subgraph x { subgraph s { a } } subgraph x { r -> subgraph s { c } }', 'r(a,c)'],
  ['"R&amp;D" -> "caf&eacute;"', 'R&D(café)'],
  [String.raw`"a\nb" -> "c\\d"`, 'a\nb(c\\d)'],
  [String.raw`a [label="\N of \G, \\N"]`, 'a of Plan, \\N'],
  ['"a" + "b" -> c', 'ab(c)'],
])('%s is read as Graphviz reads it', async (body, shape) => {
  const { roots, notices } = await readTree(`digraph Plan { ${body} }`);
  expect([shapeOf(roots), notices]).toEqual([shape, []]);
});

test.each([
  ['subgraph s { a } edge [label=e]; subgraph s { a -> b }', 'e'],
  [String.raw`a -> b [label="\T to \H: \E"]`, 'a to b: a->b'],
])('the edge of %s has the label that Graphviz gives it', async (body, edgeLabel) => {
  expect(await readTree(`digraph { ${body} }`)).toMatchObject({ roots: [{ children: [{ edgeLabel }] }], notices: [] });
});
