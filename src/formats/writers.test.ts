import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { PlainNode } from '../core/trees/plain.ts';
import { slotsOf } from '../core/trees/walk.ts';
import { readTree } from './read-tree.ts';
import { awkwardLabel, chain, depthOf, node, shapeOf } from './shared/trees.testkit.ts';
import { TEXT_FORMATS } from './writers.ts';

function write(id: string, ...roots: PlainNode[]): string {
  return TEXT_FORMATS.find((format) => format.id === id)?.write(roots) ?? '';
}

const RED_LEAF: PlainNode = { label: '2', value: 'two', color: 'red', badge: '+1', children: [null, null] };
const TREE = node('3', node('1', null, RED_LEAF), node('9'));

test('text shows a lone child’s side, values, colours and badges', () => {
  expect(write('text', TREE)).toBe('3\n├── 1\n│   ├── *\n│   └── 2=two  (red)  [+1]\n└── 9\n');
});

test('text quotes only the labels that would be misread', () => {
  const tree = node('*', node('"a"'), node('*'), node('a\nb'), node('*', node('1')));
  expect(write('text', tree)).toBe('*\n├── "a"\n├── "*"\n├── "a\\nb"\n└── *\n    └── 1\n');
});

test('JSON has the documented shape, with null for an empty tree', () => {
  expect(JSON.parse(write('json', node('1', null, RED_LEAF)))).toEqual({
    label: '1',
    children: [null, { label: '2', value: 'two', color: 'red', children: [] }],
  });
  expect(write('json')).toBe('null\n');
});

test('DOT escapes quotes, backslashes and entities, and hides an empty slot', () => {
  const dot = write('dot', node('"\\N&lt;\n', null, RED_LEAF));
  expect(dot).toContain('n0 [label="\\"\\\\N&amp;lt;\\n"];');
  expect(dot).toContain('n0 -> n1 [style=invis];');
  expect(dot).toMatch(/n2 \[label="2=two\\n\(\+1\)", style=filled/);
});

test('Mermaid turns markup into entities, and hides an empty slot', () => {
  const mermaid = write('mermaid', node('"<b>#`\n- end', null, RED_LEAF));
  expect(mermaid).toContain('n0["#34;#60;b#62;#35;#96;<br>#45; end"]');
  expect(mermaid).toContain('n0 ~~~ n1');
  expect(mermaid).toMatch(/:::red\n.*classDef red /s);
});

test('TikZ escapes TeX’s signs, and asks for a Unicode engine only when a label needs one', () => {
  const tikz = write('tikz', node('$5_%\\,=]\n[', null, RED_LEAF));
  expect(tikz).toContain('[{\\$5\\_\\%\\textbackslash{},=]\\\\{}[}\n    [, phantom]');
  expect(tikz).not.toContain('lualatex');
  expect(write('tikz', node('木'))).toContain('lualatex');
});

test('TikZ gives pdfLaTeX a command for a sign, and a stand-in for a character that it lacks', () => {
  const signs = write('tikz', { ...node('λ→e\u0301'), badge: '✓' });
  expect(signs).toContain('[{$\\lambda$$\\rightarrow$é\\\\{}($\\checkmark$)}');
  expect(signs).toContain('\\usepackage{amssymb}');
  expect(signs).not.toContain('lualatex');
  expect(write('tikz', node('🌳ħ🌳')).match(/(?<=DeclareUnicodeCharacter\{)\w+/g)).toEqual(['1F333', '0127']);
});

test('TikZ and Mermaid keep leading and repeated spaces', () => {
  expect(write('tikz', node(' a  b'))).toContain('[{~a ~b}');
  expect(write('mermaid', node(' a  b'))).toContain('["#160;a #160;b"]');
});

test('Newick keeps a tree on one line, with a space for each line break', () => {
  const tree = { label: 'a\r\nb\nc\rd', value: 'e\u2028f', children: [] };
  expect(write('newick', tree)).toBe("'a b c d=e f';\n");
});

test('Newick writes a number as a branch length, and a side as a comment', () => {
  const tree = node('a_b', null, { label: "it's", value: '0.5', children: [] });
  expect(write('newick', tree)).toBe("('it''s':0.5[&&NHX:side=right])'a_b';\n");
});

test('a level-order array is LeetCode’s, and refuses what it cannot hold', () => {
  expect(write('levelorder', TREE)).toBe('[3,1,9,null,"2=two"]\n');
  expect(() => write('levelorder', node('r', node('a'), node('b'), node('c')))).toThrow(/"r" has 3 children. Use json/);
  expect(() => write('levelorder', node('a'), node('b'))).toThrow(/forest.*Use json/);
});

describe('a chain 30,000 deep', () => {
  const deep = chain(30_000);

  test.each(['json', 'newick', 'levelorder', 'dot', 'mermaid'])('comes back whole from %s', async (id) => {
    expect(depthOf((await readTree(write(id, deep))).roots[0])).toBe(30_000);
  });

  test.each(['dot', 'mermaid', 'tikz'])('takes linear space as %s', (id) => {
    expect(write(id, deep).length).toBeLessThan(30_000 * 150);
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
