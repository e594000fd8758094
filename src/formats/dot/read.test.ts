import { expect, test } from 'vitest';
import { readTree } from '../read-tree.ts';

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
