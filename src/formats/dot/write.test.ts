import { expect, test } from 'vitest';
import { node, RED_LEAF } from '../shared/trees.testkit.ts';
import { writeDot } from './write.ts';

test('DOT escapes quotes, backslashes and entities, and hides an empty slot', () => {
  const dot = writeDot([node('"\\N&lt;\n', null, RED_LEAF)]);
  expect(dot).toContain('n0 [label="\\"\\\\N&amp;lt;\\n"];');
  expect(dot).toContain('n0 -> n1 [style=invis];');
  expect(dot).toMatch(/n2 \[label="2=two\\n\(\+1\)", style=filled/);
});
