import { execFileSync, spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { SeededRandom } from '../../core/seeded-random.ts';
import { nodesOf } from '../../core/trees/walk.ts';
import { node, RED_LEAF } from '../shared/trees.testkit.ts';
import { writeDot } from './write.ts';

test('DOT escapes quotes, backslashes and entities, and hides an empty slot', () => {
  const dot = writeDot([node('"\\N&lt;\n', null, RED_LEAF)]);
  expect(dot).toContain('n0 [label="\\"\\\\N&amp;lt;\\n"];');
  expect(dot).toContain('n0 -> n1 [style=invis, tailport=sw];');
  expect(dot).toMatch(/n2 \[label="2=two\\n\(\+1\)", style=filled/);
});

const hasGraphviz = spawnSync('dot', ['-V']).status === 0;

/** Where the real Graphviz puts each node, by label. */
function placedByGraphviz(root) {
  const plain = String(execFileSync('dot', ['-Tplain'], { input: writeDot([root]) }));
  const rows = plain.split('\n').map((line) => line.split(' '));
  return Object.fromEntries(
    rows.filter(([kind]) => kind === 'node').map((row) => [row[6], { x: +row[2], y: +row[3] }]),
  );
}

test.skipIf(!hasGraphviz).each([1, 2, 3])('Graphviz draws each lone child on its side (seed %i)', (seed) => {
  const random = new SeededRandom(seed);
  const grown = (low, high) => {
    const key = low <= high && random.between(low, high);
    return key ? node(String(key), grown(low, key - 1), grown(key + 1, high)) : null;
  };
  const root = grown(1, 60);
  const places = placedByGraphviz(root);
  const leanings = nodesOf([root]).flatMap(({ label, children: [left, right] }) =>
    !left === !right ? [] : (places[(left ?? right).label].x - places[label].x) * (left ? -1 : 1),
  );
  expect(leanings.length).toBeGreaterThan(9);
  expect(Math.min(...leanings)).toBeGreaterThan(0.1);
});

test('a link is an edge that leaves the levels alone, and one that leads out of the tree is left out', () => {
  const last = { ...node('c'), links: [node('elsewhere')] };
  const root = node('a', { ...node('b'), links: [last] }, last);
  expect(writeDot([root]).match(/.*constraint=false.*/g)).toEqual(['  n1 -> n2 [constraint=false, style=dashed];']);
  if (!hasGraphviz) return;
  const { b, c } = placedByGraphviz(root);
  expect(c.y).toBe(b.y);
});
