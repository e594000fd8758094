import { expect, test } from 'vitest';
import { objectWrapper } from './object.ts';

function outline(node, indent = '') {
  const below = [...(objectWrapper.children(node) ?? [])].flatMap((child) => outline(child, `${indent} `));
  return [indent + objectWrapper.label(node), ...below];
}

test('an instance shows its class, superclasses and fields', () => {
  class Animal {}
  class Cat extends Animal {
    lives = 9;
  }
  expect(outline(new Cat())).toEqual(['Cat', ' class Cat', '  extends Animal', ' lives: 9']);
});

test('arrays, Maps and Sets show their items', () => {
  expect(outline([null, new Map([['k', 1n]]), new Set([undefined])])).toEqual([
    'Array(3)',
    ' 0: null',
    ' 1: Map',
    '  "k": 1n',
    ' 2: Set',
    '  undefined',
  ]);
});

test('a cycle is a back reference, and a shared object is drawn twice', () => {
  const shared = { n: 1 };
  const root = { a: shared, b: shared, self: {} };
  root.self = root;
  expect(outline(root)).toEqual(['Object', ' a: Object', '  n: 1', ' b: Object', '  n: 1', ' self: ↩ Object']);
});

test('no getter is called', () => {
  let calls = 0;
  const spy = { get: () => ++calls, enumerable: true };
  const spied = (object, ...keys) => Object.defineProperties(object, Object.fromEntries(keys.map((key) => [key, spy])));
  const labels = outline([
    spied({}, 'x', 'constructor'),
    spied(new Map([[1, 2]]), 'size', 'entries'),
    spied(() => {}, 'name'),
    Object.create(spied({}, 'constructor')),
  ]);
  expect(labels).toContain('  x: (getter)');
  expect(calls).toBe(0);
});
