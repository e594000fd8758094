import { expect, test } from 'vitest';
import { node, RED_LEAF } from '../shared/trees.testkit.ts';
import { writeJson } from './write.ts';

test('JSON has the documented fields, with null for an empty tree', () => {
  expect(JSON.parse(writeJson([node('1', null, RED_LEAF)]))).toEqual({
    label: '1',
    children: [null, { label: '2', value: 'two', color: 'red', children: [] }],
  });
  expect(writeJson([])).toBe('null\n');
});
