import { expect, test } from 'vitest';
import { BUILT_IN } from '../wrappers/registry.ts';
import { compareWith } from './judge.ts';
import { LoadedTree } from './loaded-tree.ts';
import { verdictOf } from './verdict.ts';
import { emptyWork } from './work.ts';

async function verdict(input, other, type = 'any') {
  const tree = await LoadedTree.load(BUILT_IN, { ...emptyWork(type), input });
  return Object.values(verdictOf(await compareWith(tree, other, 'auto'))).join(' ');
}

const STAFF = 'id,name,parent,role\n1,Ann,,Head\n2,Bo,1,Sales';

test.each([
  ['{"v":"1.10","b":2}', '{"v":"1.1","b":2}', /differ.*value "1.10" in the tree, but v with value "1.1"/],
  ['{"v":1,"b":2}', '{"v":"1","b":2}', /differ.*value 1 in the tree, but v with value "1"/],
  ['{"v":true,"b":2}', '{"v":"true","b":2}', /differ/],
  ['{"v":["a",1],"b":2}', '{"v":["a","1"],"b":2}', /differ.*is 1 in the tree, but "1"/],
  ['{"v":"a|b","b":2}', '{"v":"a | b","b":2}', /differ/],
  ['{"1.10":1,"b":2}', '{"1.1":1,"b":2}', /differ/],
  ['{"name":"1.10","children":[{"name":"a"}]}', '{"name":"1.1","children":[{"name":"a"}]}', /differ/],
  ['{"v":"1","b":2.0}', "v: '1'\nb: 2", /are the same.*2.0 and 2 were taken for the same number/],
  ['r\n  1.10\n  b', 'r\n  1.1\n  b', /1.10 and 1.1 were taken for the same number/],
  [STAFF, STAFF.replace('Sales', 'Design'), /differ.*Bo with role Sales in the tree, but Bo with role Design/],
  [STAFF, 'id,name,parent,role\n8,Ann,,Head\n9,Bo,8,Sales', /are the same.*IDs may differ: id\./],
  [STAFF, 'Ann\n  Bo', /are the same.*only one tree has such a field: id, role\./],
  ['digraph { a -> b [label=yes] }', 'digraph { a -> b [label=no] }', /differ.*the edge yes/],
  ['r\n  a\n    b\n  c\n    d\n  e', 'r\n  new\n  a\n    b\n  c\n    d\n  e', /other: 1 added\.$/],
  ['{"k":2,"rows":[{"x":1},{"x":2},{"x":3}]}', '{"k":2,"rows":[{"x":0},{"x":1},{"x":2},{"x":3}]}', /other: 2 added\.$/],
  ['<ul><li>a</li><li>b</li><li>c</li></ul>', '<ul><li>b</li><li>c</li></ul>', /other: 1 removed\.$/],
])('%j against %j: %s', async (input, other, said) => {
  expect(await verdict(input, other)).toMatch(said);
});

test('keys are equal as numbers, also where the other tree quotes them', async () => {
  expect(await verdict('2 1', '{"label":"2.0","children":[{"label":"1"},null]}', 'bst')).toMatch(
    /are the same\.\s+The other was read as JSON\.\s*$/,
  );
});
