import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../core/limits.ts';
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

describe('YAML', () => {
  test.each([
    ['# tree\nname: r\nchildren:\n  - name: a\n  - name: no', 'r(a,no)'],
    ['name:\u00a0r\nchildren:\n\u00a0\u00a0-\u00a0name: a', 'r(a)'],
    ['- id: 1\n- id: 2\n  parent: 1', '1(2)'],
    ['2: 007\n1: 1234567890123456789\nempty:', '{}(2=007,1=1234567890123456789,empty)'],
    ['a: &k {x: 1}\nb: *k\n---\n- c', '{}(a(x=1),b(x=1)) [](c)'],
    ['a: !Ref b\nc: !Join [d]\ne: !!str 1', '{}(a=!Ref b,c=!Join(d),e=1)'],
    ['a: |-\n  one\n  two\n  three\nb: 1', '{}(a=one\ntwo\nthree,b=1)'],
  ])('%j gives %j', async (text, shape) => {
    expect(await reading(text)).toBe(`yaml: ${shape}`);
  });

  test('more tokens than the limit are refused', async () => {
    await expect(readTree(`a: 1${'\n'.repeat(LIMITS.yamlTokens)}`)).rejects.toThrow('3,000,000 tokens');
  });

  test('an alias bomb is refused', async () => {
    const levels = Array.from({ length: 30 }, (_, n) => `k${n + 1}: &k${n + 1} [*k${n}, *k${n}, *k${n}]`);
    await expect(readTree(`k0: &k0 x\n${levels.join('\n')}`)).rejects.toThrow('2,000,000 nodes');
  });

  test.each([
    ['a: &k\n  b: *k', /cycle \(line 2/],
    ['a: 1\nb: *k', /no anchor.*line 2/],
    ['a: 1\nb: [2\nc: 3', /^YAML: .*line 3/],
  ])('%j is refused', async (text, message) => {
    await expect(readTree(text)).rejects.toThrow(message);
  });
});

describe('XML', () => {
  test.each([
    ['<a x="1"><b>t &amp; &#233;</b>mid<c><![CDATA[<i>]]></c></a>', 'a(@x=1,b=t & é,mid,c=<i>)'],
    ['<shelf><book id="1"><title>X</title></book></shelf>', 'shelf(book(@id=1,title=X))'],
    ['\n<?xml version="1.0"?><!DOCTYPE a [<!ENTITY e "pear">]><a>&e;</a>', 'a=pear'],
    ['<a/>\n<b/>', 'a b'],
    ['<node name="r"><node name="a"/><node name="b"/></node>', 'r(a,b)'],
    ['<tree><n><name>r</name><children><n><name>a</name></n></children></n></tree>', 'r(a)'],
    ['<n><val>1</val><left/><right><n val="2"/></right></n>', '1(*,2)'],
    ['<rows><row id="2" parent="1"/><row id="1"/></rows>', '1(2)'],
  ])('%j gives %s', async (text, shape) => {
    expect(await reading(text)).toBe(`xml: ${shape}`);
  });

  test('an external entity is left as written, with a notice', async () => {
    const { roots, notices } = await readTree('<!DOCTYPE a [<!ENTITY e SYSTEM "notes.txt">]><a>&e;</a>');
    expect(roots[0].value).toBe('&e;');
    expect(notices).toEqual([expect.stringContaining('&e;')]);
  });

  test('entities cannot grow the text past the size limit', async () => {
    const text = `<!DOCTYPE a [<!ENTITY e "${'x'.repeat(100_000)}">]><a>${'&e;'.repeat(1000)}</a>`;
    await expect(readTree(text)).rejects.toThrow('64 MB');
  });

  test('a missing end tag is reported with its place', async () => {
    await expect(readTree('<r>🌳\n<b></r>')).rejects.toThrow('Missing end tag for element b (line 2, column 4)');
  });
});

describe('HTML', () => {
  test.each([
    [
      '<div class=a><p>Hi<br>you &amp; &#xe9; & <img src="a.png"></div>',
      'div(@class=a,p(Hi,br,you & é &,img(@src=a.png)))',
    ],
    [
      '<!doctype html>\n<HTML><head><meta charset=utf-8><body><input disabled>',
      'html(head(meta(@charset=utf-8)),body(input(@disabled)))',
    ],
    ['<ul><li id=x>a<li>b<ul><li>c</ul></ul>', 'ul(li=a(@id=x),li(b,ul(li=c)))'],
    ['<table><tr><td>1<td>2<tr><td>3</table>', 'table(tr(td=1,td=2),tr(td=3))'],
    ['<!-- <b> --><script>if (a<b) f("<p>")</script>', 'script=if (a<b) f("<p>")'],
    ['<div id="a"><div id="b"/></div>', 'div(@id=a,div(@id=b))'],
  ])('%j gives %s', async (text, shape) => {
    expect(await reading(text)).toBe(`xml: ${shape}`);
  });

  test.each([
    ['<div>\n<span><br></div>', 'Missing end tag for element span (line 2, column 1)'],
    ['<div><br>\n</b></div>', 'This end tag closes no b (line 2, column 1)'],
    ['<div><br>\n<a href="x>', 'Expected an attribute or >, but found "=" (line 2, column 8)'],
  ])('%j is refused', async (text, message) => {
    await expect(readTree(text)).rejects.toThrow(message);
  });
});

test.each([
  'try { a() } catch {}',
  'do { i++ } while (i < 3)',
  "await fetch('/a/b')",
  'new Map()',
  'module.exports = { a() {} }',
  "document.body.id = ''",
])('%j is detected as JavaScript', async (text) => {
  expect(await reading(text)).toMatch(/^javascript: Program/);
});

test('code that starts with a comment is JavaScript', async () => {
  expect(await reading('// count\nlet a')).toMatch(/^javascript: Program\(VariableDeclaration=let/);
});

test('JavaScript is its syntax tree, in the order of the source', async () => {
  expect(await reading('f(1 + x)')).toBe(
    'javascript: Program(ExpressionStatement(CallExpression(Identifier=f,BinaryExpression=+(Literal=1,Identifier=x))))',
  );
  expect(await reading(`\`a\${b}c\``, 'javascript')).toContain('(TemplateElement=a,Identifier=b,TemplateElement=c)');
  expect(await reading('with (a) {}', 'javascript')).toContain('WithStatement');
  await expect(readTree('import a from "a";\nlet x = ;')).rejects.toThrow('Unexpected token (line 2, column 9)');
});
