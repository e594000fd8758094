import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { PlainNode } from '../core/trees/plain.ts';
import { slotsOf } from '../core/trees/walk.ts';
import { readTree } from './read-tree.ts';
import { awkwardLabel, chain, depthOf, shapeOf, TREE } from './shared/trees.testkit.ts';
import { TEXT_FORMATS } from './writers.ts';

function write(id: string, ...roots: PlainNode[]): string {
  return TEXT_FORMATS.find((format) => format.id === id)?.write(roots) ?? '';
}

describe('a chain 30,000 deep', () => {
  const deep = chain(30_000);

  test.each(['json', 'newick', 'levelorder', 'dot', 'mermaid'])('comes back whole from %s', async (id) => {
    expect(depthOf((await readTree(write(id, deep))).roots[0])).toBe(30_000);
  });

  test.each(['dot', 'mermaid', 'tikz'])('takes linear space as %s', (id) => {
    expect(write(id, deep).length).toBeLessThan(30_000 * 160);
  });

  test('is refused as text, with an alternative', () => {
    expect(() => write('text', deep)).toThrow(/limit is 200,000,000 characters. Use json/);
  });
});

describe('awkward labels survive a round trip', () => {
  const color = fc.constantFrom(undefined, 'red' as const, 'black' as const);
  const trees = (binary: boolean) =>
    fc.letrec<{ tree: PlainNode }>((tie) => ({
      tree: fc.record({
        label: awkwardLabel,
        color: binary ? fc.constant(undefined) : color,
        children: fc.oneof(
          { maxDepth: 3 },
          fc.constant([]),
          fc.tuple(fc.option(tie('tree'), { freq: 3 }), fc.option(tie('tree'), { freq: 3 })),
          fc.array(tie('tree'), { maxLength: binary ? 0 : 3 }),
        ),
      }),
    })).tree;
  const essence = (at: PlainNode | null): unknown => at && [at.label, at.color, slotsOf(at).map(essence)];

  test.each([
    ['text', 'outline'],
    ['json', 'auto'],
    ['newick', 'newick'],
    ['levelorder', 'auto'],
  ])('through %s', async (id, from) => {
    const forests = fc.array(trees(id === 'levelorder'), { maxLength: id === 'levelorder' ? 1 : 2 });
    // In JSON, a root with no label is how a forest is written.
    const distinct = forests
      .filter((roots) => id !== 'json' || roots[0]?.label !== '')
      // Newick has no escape for a line break, so one comes back as a space.
      .filter((roots) => id !== 'newick' || !/[\n\v\f\r\u0085\u2028\u2029]/.test(shapeOf(roots)));
    const property = fc.asyncProperty(distinct, async (roots) => {
      expect((await readTree(write(id, ...roots), from)).roots.map(essence)).toEqual(roots.map(essence));
    });
    await fc.assert(property, { seed: 6, numRuns: 400 });
  });
});

test.each(['text', 'json', 'newick', 'levelorder'])('%s is recognised when it is pasted back', async (id) => {
  expect(shapeOf((await readTree(write(id, TREE))).roots)).toBe('3(1(*,2=two),9)');
});

test.each(['dot', 'mermaid'])('%s reads back, with sides, colours, badges and the labels of edges', async (id) => {
  // These formats write a control character as its symbol, and keep no kind of space apart from another.
  const label = awkwardLabel.filter((text) => !/[\t\r\u00a0]|^\n|\n$|\n\(/.test(text));
  const tree = fc.letrec((tie) => ({
    node: fc.record({
      label,
      color: fc.constantFrom(undefined, 'red', 'black'),
      badge: fc.constantFrom(undefined, '+1'),
      edgeLabel: fc.constantFrom(undefined, 'yes', '"|>'),
      children: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.tuple(fc.option(tie('node')), tie('node'), tie('node'))),
    }),
  })).node;
  const essence = (at, isRoot) =>
    at && [at.label, at.color, at.badge, isRoot || at.edgeLabel, slotsOf(at).map((child) => essence(child, false))];
  const holds = fc.asyncProperty(tree, async (root) => {
    const { roots, format } = await readTree(write(id, root));
    expect([format?.id, essence(roots[0], true)]).toEqual([id, essence(root, true)]);
  });
  await fc.assert(holds, { seed: 8, numRuns: 300 });
});
