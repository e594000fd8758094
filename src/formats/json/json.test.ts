import { describe, expect, test } from 'vitest';
import { readTree } from '../read-tree.ts';
import { reading } from '../shared/trees.testkit.ts';

describe('JSON', () => {
  test.each([
    ['{"name":"r","children":[{"name":"a"},{"name":"b","value":2}]}', 'r(a,b=2)'],
    ['{"val":2,"left":null,"right":{"val":3}}', '2(*,3)'],
    ['{"name":"a","reports":[{"name":"b","reports":[]}]}', 'a(b)'],
    ['{"tree":{"Key":1,"Left":{"Key":2}}}', '1(2,*)'],
    ['[{"name":"a","children":[{"name":"b","parent":"a"}],"parent":"null"},{"name":"c"}]', 'a(b) c'],
    ['[{"id":2,"name":"b","parent":1},{"id":1,"name":"a"}]', 'a(b)'],
    ['{"id":1,"parentId":null}\n{"id":2,"parentId":1}\n', '1(2)'],
    ['// note\n{name: "r", /* two */ children: ["a", "b",],}', 'r(a,b)'],
    ["{'name': 'it\\'s', 'open': True, 'children': ({'name': '\\xe9'}, None)}", "it's(é,*)"],
    ['TreeNode{val: 1, left: TreeNode{val: 2, left: None, right: None}, right: None}', '1(2,*)'],
    ['Node {\n  key: 1,\n  left: null,\n  right: Node { key: 2, left: null, right: null }\n}', '1(*,2)'],
    ["Node(name='r', children=[Node(name='a', children=[])])", 'r(a)'],
    ['{"data":{"id":1,"name":"r"},"children":[{"data":{"id":2,"name":"a"}}]}', 'r(a)'],
    ['{"op":"+","left":1,"right":{"op":"*","left":2,"right":3}}', '+(1,*(2,3))'],
    ['[{"id":"a","parent":"#","text":"A"},{"id":"b","parent":"a","text":"B"}]', 'A(B)'],
    ['{"op":"+","lhs":{"op":"-","lhs":1,"rhs":2},"rhs":{"value":3}}', '+(-(1,2),3)'],
    ['const tree = { name: "r", children: [{ name: "a" }] };', 'r(a)'],
  ])('%j describes %s', async (text, shape) => {
    expect(await reading(text)).toBe(`json: ${shape}`);
  });

  test.each([
    ['{"id": 1234567890123456789, "x": 1.10}', '{}(id=1234567890123456789,x=1.10)'],
    ['{"b":1,"2":2,"1":3,"b":4,"__proto__":{}}', '{}(b=1,2=2,1=3,b=4,__proto__={})'],
    ['[1,{"a":null},[]]', '[](1,[1](a=null),[])'],
    ['{"name":"box","left":1,"right":2}', '{}(name=box,left=1,right=2)'],
    ["{'s': {'x', 'y'}, (1, 2): {3}, u'k': u'v', 'e': set()}", '{}(s(x,y),(1, 2)(3),k=v,e=set())'],
    [
      "{'b': b'x', 'd': datetime.date(2020, 1, 2), 'f': <function f>}",
      "{}(b=b'x',d=datetime.date(2020, 1, 2),f=<function f>)",
    ],
    ["OrderedDict({'a': Point(x=1, y=2)})", 'OrderedDict([0](a=Point(x=1,y=2)))'],
    ['{ a: { b: [Object] } }', '{}(a(b=[Object]))'],
    ['{"name":"q","low":{"rate":1},"high":{"rate":2}}', '{}(name=q,low(rate=1),high(rate=2))'],
    ['{"width":1,"left":{"width":2}}', '{}(width=1,left(width=2))'],
    ['{"id":7,"parent":3}', '{}(id=7,parent=3)'],
  ])('%j is shown as its own structure', async (text, shape) => {
    expect(await reading(text)).toBe(`json: ${shape}`);
  });

  test('fields with no role, and a repeated key, go to the details', async () => {
    const { roots } = await readTree('{"name":"old","name":"r","tags":[1, 2],"color":"teal","children":[]}');
    expect(roots[0].label).toBe('r');
    expect(roots[0].details).toEqual([
      ['name', 'old'],
      ['tags', '[1, 2]'],
      ['color', 'teal'],
    ]);
  });

  test('a hierarchy offers its own structure as the other reading', async () => {
    const text = '{"name":"r","children":["a"]}';
    expect((await readTree(text)).alternatives[0]?.id).toBe('document');
    expect(await reading(text, 'document')).toBe('document: {}(name=r,children(a))');
  });

  test.each([
    ['{"a": [1, 2}', 'Expected a comma or ], but found "}" (line 1, column 12)'],
    ['{\n  "a": 1\n  "b": 2\n}', 'line 3, column 3'],
    ['{\n  "a": {\n    "b": 1\n', 'This { is never closed (line 2, column 8)'],
    ['{"a": "b}', 'This " is never closed'],
    ['{"a": oops}', 'Expected a value, but found "oops"'],
    ['{"a" 1}', 'a colon'],
    ['{"a", 1}', 'a colon'],
    ['Node(a=1, b=[2)', 'a comma or ]'],
    ['{"a": 1}}', 'the end of the document'],
  ])('%j is reported as broken JSON', async (text, cause) => {
    await expect(readTree(text)).rejects.toThrow(/^JSON: /);
    await expect(readTree(text)).rejects.toThrow(cause);
  });
});

test('a value that the console cut short gets a notice', async () => {
  expect((await readTree("{ name: 'a', children: [ [Item], [Item] ] }")).notices).toEqual([
    expect.stringMatching(/cut short in 2 places.*\[Item\] \(line 1\).*depth: null/),
  ]);
});
