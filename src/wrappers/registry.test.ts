import { expect, test } from 'vitest';
import { BUILT_IN } from './registry.ts';

test.each([
  ['bst', 'root = [3,9,20,null,null,15,7]', undefined, 'any'],
  ['avl', '{\n "name": "a",\n "children": []\n}', undefined, 'any'],
  ['any', 'import os\nclass A(B):\n  pass', undefined, 'classes'],
  ['bst', 'id,parent\n1,\n2,1', 'csv', 'any'],
  ['bst', '1,2,3', 'csv', undefined],
  ['bst', '[3, 1, 9] null and void', undefined, undefined],
  ['program', 'class A:\n  pass', 'py', undefined],
  ['program', '{"a": [1]}', 'json', 'any'],
  ['expression', '[1, None]', undefined, undefined],
  ['classes', '{"a": [1]}', 'json', 'any'],
  ['any', '[1, null, 2]', 'json', undefined],
])('in %s, %j from a file that ends in %s suggests %s', async (chosen, input, extension, id) => {
  expect(await BUILT_IN.likelierType(chosen, input, extension)).toBe(id);
});

test.each([
  ['bst', ['none', 'clrs'], 'The defaults follow Sedgewick.'],
  ['red-black', ['none', 'sedgewick'], 'The defaults follow CLRS.'],
  ['b-tree', ['none', 'clrs'], undefined],
  ['avl', ['none'], undefined],
])('%s offers the textbooks %j, and says which its defaults follow', async (id, offered, note) => {
  const book = (await BUILT_IN.get(id).load()).settings.find(({ name }) => name === 'book');
  expect(book.choices[0]).toEqual({ value: 'none', title: 'Default' });
  expect([book.choices.filter(({ isIdle }) => !isIdle).map(({ value }) => value), book.note]).toEqual([offered, note]);
});
