import { describe, expect, test } from 'vitest';
import { readTree } from '../read-tree.ts';
import { reading } from '../shared/trees.testkit.ts';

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
    ['<div><my-icon onClick=f /><br>&check;</div>', 'div(my-icon(@onClick=f),br,✓)'],
    ['<ul><li><p>a<li><p>b</ul>', 'ul(li(p=a),li(p=b))'],
    ['<html><head><noscript><img></noscript><body>a', 'html(head(noscript(img)),body=a)'],
    ['<table>{% for %}<tr><td>1</table>', 'table({% for %},tr(td=1))'],
    ['<div><iframe/><br></div>', 'div(iframe,br)'],
    ['<tr><td>1<th>2', 'tr(td=1,th=2)'],
    ['<div><textarea><b></textarea><template><i>x</i></template></div>', 'div(textarea=<b>,template(i=x))'],
    ['<p><svg viewBox=0><clipPath xlink:href=a></clipPath></svg>', 'p(svg(@viewBox=0,clipPath(@xlink:href=a)))'],
  ])('%j gives %s', async (text, shape) => {
    expect(await reading(text)).toBe(`xml: ${shape}`);
  });

  test.each([
    ['<div>\n<span><br></div>', 'Missing end tag for element span (line 2, column 1)'],
    ['<div><br>\n</b></div>', 'This end tag closes no b (line 2, column 1)'],
    ['<div><br>\n<a href="x>', 'The text ends inside a tag (line 2, column 12)'],
    ['<a><b></a></b>', 'Missing end tag for element b (line 1, column 4)'],
    ['<div><br>cut sho', 'Missing end tag for element div (line 1, column 1)'],
  ])('%j is refused', async (text, message) => {
    await expect(readTree(text)).rejects.toThrow(message);
  });

  test('each node has the place of its text', async () => {
    const text = '<ul><li id=x>a<li><icon/>b<br></ul>';
    const [first, second] = (await readTree(text)).roots[0].children;
    expect(
      [first, ...first.children, ...second.children].map(({ range }) => text.slice(range.start, range.end)),
    ).toEqual(['<li id=x>a', 'id=x', '<icon/>', 'b', '<br>']);
  });

  test('a tag that a browser ignores is named', async () => {
    expect((await readTree('<div><td>a<br></div>')).notices.at(-1)).toMatch(/^Left out.*<td>$/);
  });

  test('nesting has a limit', async () => {
    await expect(readTree(`${'<div>'.repeat(1100)}<br>`)).rejects.toThrow('at most 1,000 deep');
  });
});
