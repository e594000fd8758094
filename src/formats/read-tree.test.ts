import { describe, expect, test } from 'vitest';
import { LIMITS } from '../core/limits.ts';
import { readTree } from './read-tree.ts';
import { depthOf, faultOf, reading } from './shared/trees.testkit.ts';

/** Two lines or more where the format allows, with a node labelled `b` after the first. */
const SAMPLES: Readonly<Record<string, string>> = {
  levelorder: 'root = [a,\nnull, b]',
  traversals: 'preorder: a b\ninorder: b a',
  json: '{"name": "a",\n"children": ["b", {"name": "c", "size": [1]}]}',
  yaml: 'x: &k [a]\ny:\n  - b\n  - *k',
  xml: '<?xml version="1.0"?>\n<a x="1">\n<c/>b</a>',
  table: 'id;parent\n"a";\nb;a',
  newick: "('a':1[c],\nb)r;",
  brackets: '(S (NP a)\nb)',
  outline: '# a\n- c\n  - b',
  paths: 'a/c\nb\n',
  pytree: "( *, 'a'=1,\n( *, b, * ) )",
  javascript: 'const a =\nf(b, `c`);',
};

describe.each(Object.entries(SAMPLES))('%s', (_, sample) => {
  test('links a node to its place in the text as given', async () => {
    const text = `\ufeff${sample.replaceAll('\n', '\r\n')}`;
    const nodes = [...(await readTree(text)).roots];
    for (const node of nodes) nodes.push(...node.children.filter((child) => child !== null));
    const range = nodes.find(({ label, value }) => (value ?? label) === 'b')?.range;
    expect(text.slice(range?.start, range?.end)).toMatch(/^(?:b|"b"|b;a|\( \*, b, \* \))$/);
  });
});

test('an unknown format, and one that is only written, are named as such', async () => {
  await expect(readTree('1', 'gedcom')).rejects.toThrow('Unknown format "gedcom"');
  await expect(readTree('\\begin{forest}')).rejects.toThrow('written but not read');
});

describe('depth', () => {
  const nested = (open: string, core: string, close: string) => (n: number) => open.repeat(n) + core + close.repeat(n);
  const lines = (n: number, line: (index: number) => string) =>
    Array.from({ length: n }, (_, at) => line(at)).join('\n');

  test.each<[string, (depth: number) => string]>([
    ['yaml', nested('[', '', ']')],
    ['yaml', nested('- ', 'a\n', '')],
    ['markdown', nested('- ', 'a\n', '')],
    ['xml', nested('<a>&unknown;', '', '</a>')],
    ['javascript', nested('[', '', ']')],
    ['javascript', nested('f(function () { let a; ', '', '})')],
    ['javascript', nested('if (a) { ', '', '}')],
  ])('reaches the limit in %s, and far more is refused', async (id, textOf) => {
    expect(depthOf((await readTree(textOf(LIMITS.nesting), id)).roots[0])).toBeGreaterThanOrEqual(LIMITS.nesting);
    expect((await faultOf(readTree(textOf(100_000), id))).message).toContain('nested too deeply');
  });

  test('a parser that fills the call stack names no number of levels', async () => {
    const { message } = await faultOf(readTree(nested('f(() => {', '', '})')(20_000), 'typescript'));
    expect(message).toBe("TypeScript: The text is nested too deeply: the limit is what the parser's call stack holds");
  });

  test('open brackets in Markdown are text, and a link finds its definition', async () => {
    const { roots } = await readTree(`# [a][b]\n\n${'['.repeat(5_000)}\n\n[b]: page.html`, 'markdown');
    expect(roots).toMatchObject([{ label: 'a', details: expect.arrayContaining([['Link', 'page.html']]) }]);
  });

  test('sound XML has no limit', async () => {
    expect(depthOf((await readTree(nested('<a>', '', '</a>')(100_000), 'xml')).roots[0])).toBe(100_000);
  });

  test('YAML goes on correctly after a deep block', async () => {
    const { roots } = await readTree(`${lines(LIMITS.nesting, (at) => `${' '.repeat(at)}a:`)}\nb: 1`);
    expect(roots[0].children.map(depthOf)).toEqual([LIMITS.nesting, 1]);
  });

  test('JavaScript takes a deep bracket for a pattern once it meets the equals sign', async () => {
    expect(await reading(`${nested('[', '{ a = 1 }', ']')(300)} = x`, 'javascript')).not.toContain('ArrayExpression');
  });
});

test.each([
  ['levelorder', '1,'],
  ['table', 'a\n'],
  ['xml', '<a/>'],
])('%s past the node limit is refused', async (id, piece) => {
  await expect(readTree(piece.repeat(LIMITS.nodes + 100), id)).rejects.toThrow('2,000,000 nodes');
});
