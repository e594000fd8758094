import { expect, test } from 'vitest';
import { node } from '../shared/trees.testkit.ts';
import { readNewick } from './read.ts';
import { writeNewick } from './write.ts';

test('Newick keeps a tree on one line, with a space for each line break', () => {
  const tree = { label: 'a\r\nb\nc\rd', value: 'e\u2028f', children: [] };
  expect(writeNewick([tree])).toBe("'a b c d=e f';\n");
});

test('Newick writes a number as a branch length, and a side as a comment', () => {
  const tree = node('a_b', null, { label: "it's", value: '0.5', children: [] });
  expect(writeNewick([tree])).toBe("('it''s':0.5[&&NHX:side=right])'a_b';\n");
});

test('Newick keeps its names from file to file', () => {
  const text = "(GCF_000001.1:1,Homo_sapiens:2,'a_b','clade 2');\n";
  const { roots } = readNewick(text);
  expect(roots[0].children.map(({ label }) => label)).toEqual(['GCF_000001.1', 'Homo sapiens', 'a_b', 'clade 2']);
  expect(writeNewick(roots)).toBe(text);
});
