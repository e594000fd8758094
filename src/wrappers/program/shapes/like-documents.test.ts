import { expect, test } from 'vitest';
import { readTree } from '../../../formats/read-tree.ts';
import { played, shapeOf } from '../run.testkit.ts';

const binary = (fields, left = 'left', right = 'right') => {
  const node = (n, ...sides) => ({ ...fields(n), [left]: sides[0] ?? null, [right]: sides[1] ?? null });
  return node(2, node(1), node(3, null, node(4)));
};
const general = (fields, children = 'children') => {
  const node = (n, ...below) => ({ ...fields(n), [children]: below });
  return node(2, node(1), node(3, node(4)));
};
const word = (n) => ' abcd'[n];
const ternary = (char, mid = null, right = null) => ({ char, left: null, mid, right });

/** The tree as calls of a class, which is also how Python prints it. */
function calls(value) {
  if (value === null) return 'None';
  if (Array.isArray(value)) return `[${value.map(calls).join(', ')}]`;
  if (typeof value !== 'object') return JSON.stringify(value);
  return `Node(${Object.entries(value)
    .map(([key, inner]) => `${key}=${calls(inner)}`)
    .join(', ')})`;
}

test.each([
  ['a name before a key', general((n) => ({ key: n, name: word(n) })), 'b(a,c(d))'],
  ['a key before a name, in a binary tree', binary((n) => ({ name: word(n), key: n })), '2(1,3(*,4))'],
  ['a title before a key', general((n) => ({ key: n, title: word(n) })), 'b(a,c(d))'],
  ['a value before a title, in a binary tree', binary((n) => ({ title: word(n), val: n })), '2(1,3(*,4))'],
  ['an operator before an id, in a binary tree', binary((n) => ({ id: n, op: word(n) })), 'b(a,c(*,d))'],
  ['a letter before its value', general((n) => ({ value: n, char: word(n) })), 'b(a,c(d))'],
  ['an unknown field before a weight', general((n) => ({ city: word(n), weight: n })), 'b(a,c(d))'],
  ['an unknown field before a height', binary((n) => ({ height: 1, isbn: n })), '2(1,3(*,4))'],
  ['a sum before its span', binary((n) => ({ lo: 0, hi: 9, sum: n })), '2(1,3(*,4))'],
  ['l and r', binary((n) => ({ key: n }), 'l', 'r'), '2(1,3(*,4))'],
  ['lchild and rchild', binary((n) => ({ data: n }), 'lchild', 'rchild'), '2(1,3(*,4))'],
  ['the names of members in C++', binary((n) => ({ m_key: n }), 'm_left', 'm_right'), '2(1,3(*,4))'],
  ['a middle child', ternary('a', ternary('b'), ternary('c')), 'a(*,b,c)'],
  ['sons', general((n) => ({ name: word(n) }), 'sons'), 'b(a,c(d))'],
  ['children under a name of their own', general((n) => ({ name: word(n) }), 'reports'), 'b(a,c(d))'],
])('a document and a program agree on %s', async (_, tree, shape) => {
  const json = JSON.stringify(tree);
  const python = `class Node:\n    def __init__(self, **fields):\n        self.__dict__.update(fields)\nroot = ${calls(tree)}`;
  const drawn = async (text) => (await readTree(text)).roots.map(shapeOf).join(' ');
  expect({
    json: await drawn(json),
    printed: await drawn(calls(tree)),
    python: (await played(python, { language: 'python' })).shape,
    javascript: (await played(`const root = ${json};`, { language: 'javascript' })).shape,
  }).toEqual({ json: shape, printed: shape, python: shape, javascript: shape });
});
