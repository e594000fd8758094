import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIMITS } from '../../core/limits.ts';
import { nodesOf } from '../../core/trees/walk.ts';
import { EXAMPLES } from '../examples.testkit.ts';
import { readTree } from '../read-tree.ts';
import { INPUT_FORMATS } from '../registry.ts';
import { ARROWS, CLADES, CODE, ITEMS, PATHS } from './measures.ts';

const countOf = (measure, text) => [...Array(50).keys()].find((most) => !measure.exceeds(text, most) || most === 49);

test.each([
  [ITEMS, '[1, null, 2, None, #, "a, b"]', 2],
  [CLADES, "(a[&x={1,2}],'b,c')r;", 2],
  [ARROWS, 'A -- yes --> B\nC --- D\nE["x->y"] ==> F', 3],
  [PATHS, '12\ta/b/c\n40\ta/b\n99\ta\n', 3],
  [CODE, 'f("a b c"); // d e', 3],
])('what makes no node is not counted: %#', (measure, text, count) => expect(countOf(measure, text)).toBe(count));

test.each(INPUT_FORMATS.filter(({ measure }) => measure))(
  '$id: its measure finds something in its example',
  ({ id, measure }) => {
    const [[example]] = EXAMPLES[id === 'undirected' ? 'edges' : id].detected;
    expect(measure.exceeds(example, 0)).toBe(true);
  },
);

test('real source has no more words, calls and statements than nodes', async () => {
  const text = readFileSync('scripts/browser.js', 'utf8');
  expect(CODE.exceeds(text, nodesOf((await readTree(text, 'javascript')).roots).length)).toBe(false);
});

test.each([
  ['edges', 'a b\n', /2,000,000 nodes, and as many edges/],
  ['javascript', 'a;', /2,000,000 nodes, and as many words/],
])('%s: a text past its measure is refused before its faults are met', async (id, unit, message) => {
  await expect(readTree(`[${unit.repeat(LIMITS.nodes + 2_000)}`, id)).rejects.toThrow(message);
});

test('JSON may have more values than the limit on nodes, but only if it describes a tree', async () => {
  const text = `{"name": "r", "sizes": [${'1,'.repeat(LIMITS.nodes)}1], "children": [{"name": "a"}]}`;
  expect(nodesOf((await readTree(text, 'json')).roots).map(({ label }) => label)).toEqual(['r', 'a']);
  await expect(readTree(text, 'document')).rejects.toThrow(/limit is 2,000,000 nodes/);
});
