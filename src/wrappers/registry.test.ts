import { expect, test } from 'vitest';
import { likelierType } from './registry.ts';

test.each([
  ['bst', 'root = [3,9,20,null,null,15,7]', undefined, 'any'],
  ['avl', '{\n "name": "a",\n "children": []\n}', undefined, 'any'],
  ['any', 'import os\nclass A(B):\n  pass', undefined, 'classes'],
  ['bst', '1 2', 'staff.CSV', 'any'],
  ['bst', '[3, 1, 9] null and void', 'keys.txt', undefined],
  ['expression', '[1, None]', undefined, undefined],
  ['any', '[1, null, 2]', 'tree.json', undefined],
])('in %s, %j from %s suggests %s', (chosen, input, fileName, id) => {
  expect(likelierType(chosen, input, fileName)?.id).toBe(id);
});
