import { expect, test } from 'vitest';
import { readOperations } from './operation-text.ts';

const OFFERED = [
  { name: 'insert', title: 'Insert', argument: 'keys' },
  { name: 'rotate-left', title: 'Rotate left', argument: 'key' },
  { name: 'inorder', title: 'In-order' },
];
const read = (text) => readOperations(text, OFFERED).map(({ spec, argument }) => `${spec.name}|${argument}`);

test.each([
  ['insert 5; insert 1, 2\ninorder;', ['insert|5', 'insert|1, 2', 'inorder|']],
  ['Rotate left 3; IN-ORDER', ['rotate-left|3', 'inorder|']],
  ['insert left', ['insert|left']],
  ['insert -5', ['insert|-5']],
  ['insert "a;b"; insert it\'s; insert o\'', ['insert|"a;b"', "insert|it's", "insert|o'"]],
])('%j is read', (text, operations) => {
  expect(read(text)).toEqual(operations);
});

test('an unknown operation lists the known ones', () => {
  expect(() => read('extract')).toThrow(
    'Unknown operation "extract". This tree type has: insert, rotate-left, inorder',
  );
});

test('text after an operation that takes none is an error', () => {
  expect(() => read('inorder 5')).toThrow('"inorder" takes nothing after it, but "5" follows');
});
