import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../core/errors.ts';
import { LIMITS } from '../core/limits.ts';
import { INPUT_FORMATS, readTree } from './readers.ts';
import { awkwardLabel, depthOf, faultOf, reading } from './shape.testkit.ts';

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

describe.each(Object.entries(SAMPLES))('%s', (id, sample) => {
  test('is detected, also with a byte-order mark, other line ends or a code fence', async () => {
    const clean = await reading(sample);
    expect(clean).toMatch(new RegExp(`^${id}: `));
    expect(await reading(`\ufeff${sample.replaceAll('\n', '\r\n')}\r\n`)).toBe(clean);
    expect(await reading(sample.replaceAll('\n', '\r'))).toBe(clean);
    expect(await reading(`\`\`\`text\n${sample}\n\`\`\`\n`)).toBe(clean);
  });

  test('links a node to its place in the text as given', async () => {
    const text = `\ufeff${sample.replaceAll('\n', '\r\n')}`;
    const nodes = [...(await readTree(text)).roots];
    for (const node of nodes) nodes.push(...node.children.filter((child) => child !== null));
    const range = nodes.find(({ label, value }) => (value ?? label) === 'b')?.range;
    expect(text.slice(range?.start, range?.end)).toMatch(/^(?:b|"b"|b;a|\( \*, b, \* \))$/);
  });

  test('throws nothing but InputError for mutated input, whichever reader is given it', async () => {
    const edit = fc.tuple(fc.nat(sample.length), fc.nat(4), awkwardLabel);
    const from = fc.constantFrom(...INPUT_FORMATS.map((format) => format.id));
    const property = fc.asyncProperty(fc.array(edit, { maxLength: 4 }), from, async (edits, other) => {
      const text = edits.reduce((all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut), sample);
      for (const format of ['auto', id, other]) {
        await readTree(text, format).catch((error) => expect(error).toBeInstanceOf(InputError));
      }
    });
    await fc.assert(property, { seed: 6, numRuns: 200 });
  });
});

test.each([' \n', '\ufeff\r\n', '```json\n \n```\n'])(
  'blank text %j is an empty tree that no format claims',
  async (text) => {
    expect(await readTree(text)).toEqual({ roots: [], notices: [] });
    // This reader would refuse it.
    expect(await readTree(text, 'xml')).toEqual({ roots: [], notices: [] });
    await expect(readTree(text, 'no-such-format')).rejects.toThrow('Unknown format');
  },
);

test('an error points into the text as given', async () => {
  const { place } = await faultOf(readTree('{\r\n"a": ?}'));
  expect(place).toEqual({ start: 8, end: 9, line: 2, column: 6 });
});

test('an unknown format, and one that is only written, are named as such', async () => {
  await expect(readTree('1', 'toml')).rejects.toThrow('Unknown format "toml"');
  await expect(readTree('digraph { a -> b }')).rejects.toThrow('written but not read');
});

describe('depth', () => {
  const nested = (open: string, core: string, close: string) => (n: number) => open.repeat(n) + core + close.repeat(n);
  const lines = (n: number, line: (index: number) => string) =>
    Array.from({ length: n }, (_, at) => line(at)).join('\n');

  test.each<[string, (depth: number) => string]>([
    ['json', nested('[', '', ']')],
    ['brackets', nested('(a ', '', ')')],
    ['brackets', nested('a(', '', ')')],
    ['pytree', nested('( *, 1, ', '*', ' )')],
    ['paths', nested('a/', '', '')],
    ['table', (n) => `id,parent\n${lines(n, (at) => `${n - at},${n - at - 1}`)}`],
    ['traversals', (n) => `preorder [${lines(n, String)}] inorder [${lines(n, String)}]`],
  ])('is not limited in %s', async (id, textOf) => {
    expect(depthOf((await readTree(textOf(30_000), id)).roots[0])).toBe(30_000);
  });

  test.each<[string, (depth: number) => string]>([
    ['yaml', nested('[', '', ']')],
    ['yaml', nested('- ', 'a\n', '')],
    ['xml', nested('<a>', '', '</a>')],
    ['javascript', nested('[', '', ']')],
    ['javascript', nested('f(function () { let a; ', '', '})')],
    ['javascript', nested('if (a) { ', '', '}')],
  ])('reaches the limit in %s, and far more is refused', async (id, textOf) => {
    expect(depthOf((await readTree(textOf(LIMITS.nesting), id)).roots[0])).toBeGreaterThanOrEqual(LIMITS.nesting);
    expect((await faultOf(readTree(textOf(100_000), id))).message).toContain('nested too deeply');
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
