import { expect, test } from 'vitest';
import { readOperations } from './operation-text.ts';

const OFFERED = [
  { name: 'insert', title: 'Insert', argument: 'keys', hasButton: true },
  { name: 'delete', title: 'Delete', argument: 'keys', hasButton: true },
  { name: 'll1', title: 'LL(1)' },
  { name: 'rotate-left', title: 'Rotate left', argument: 'key' },
  { name: 'inorder', title: 'In-order' },
];
const read = (text) => readOperations(text, OFFERED).map(({ spec, argument }) => `${spec.name}|${argument}`);

test.each([
  ['insert 5; insert 1, 2\ninorder;', ['insert|5', 'insert|1, 2', 'inorder|']],
  ['Rotate left 3; IN-ORDER', ['rotate-left|3', 'inorder|']],
  ['insert left', ['insert|left']],
  ['insert 5, delete 30', ['insert|5', 'delete|30']],
  ['insert 5 6 and then Delete 30, rotate left 2, in-order', ['insert|5 6', 'delete|30', 'rotate-left|2', 'inorder|']],
  ['insert(5) insert(6, 7), delete(5); inorder()', ['insert|5', 'insert|6, 7', 'delete|5', 'inorder|']],
  ['insert pear delete fig', ['insert|pear', 'delete|fig']],
  ['insert delete', ['insert|delete']],
  ['insert pear, delete, inorder, deleted fig', ['insert|pear, delete, inorder, deleted fig']],
  ['insert 5 "delete" 6 delete=x', ['insert|5 "delete" 6 delete=x']],
  ['insert5; LL1', ['insert|5', 'll1|']],
  ['insert -5', ['insert|-5']],
  ['insert "a;b"; insert it\'s; insert o\'', ['insert|"a;b"', "insert|it's", "insert|o'"]],
])('%j is read', (text, operations) => {
  expect(read(text)).toEqual(operations);
});

test('an unknown operation lists the known ones', () => {
  expect(() => read('extract')).toThrow(
    'Unknown operation "extract". This tree type has: insert, delete, ll1, rotate-left, inorder',
  );
});

test('text after an operation that takes none is an error', () => {
  expect(() => read('inorder 5')).toThrow('"inorder" takes nothing after it, but "5" follows');
});

test.each([
  ['insert 5, delete 30', ['insert 5', 'delete 30']],
  ['insert 1, 2, and then delete 1, min', ['insert 1, 2', 'delete 1', 'min ']],
  ['insert fig then delete pear', ['insert fig', 'delete pear']],
  ['insert add, delete, min', ['insert add, delete, min']],
  ['insert "a, delete b"', ['insert "a, delete b"']],
])('a comma in %j begins an operation only where one plainly follows', (text, operations) => {
  const offered = [{ name: 'insert', argument: 'keys' }, { name: 'delete', argument: 'keys' }, { name: 'min' }];
  expect(readOperations(text, offered).map(({ spec, argument }) => `${spec.name} ${argument}`)).toEqual(operations);
});
