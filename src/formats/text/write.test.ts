import { expect, test } from 'vitest';
import { node, TREE } from '../shared/trees.testkit.ts';
import { writeText } from './write.ts';

test('text shows a lone child’s side, values, colours and badges', () => {
  expect(writeText([TREE])).toBe('3\n├── 1\n│   ├── *\n│   └── 2=two  (red)  [+1]\n└── 9\n');
});

test('text quotes only the labels that would be misread', () => {
  const tree = node('*', node('"a"'), node('*'), node('a\nb'), node('*', node('1')));
  expect(writeText([tree])).toBe('*\n├── "a"\n├── "*"\n├── "a\\nb"\n└── *\n    └── 1\n');
});
