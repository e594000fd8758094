import { parseXml } from '@rgrove/parse-xml';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AvlTree } from '../core/trees/avl.ts';
import { fan, twig, twigWrapper } from '../scene/scene.testkit.ts';
import { objectWrapper } from '../wrappers/object/object.ts';
import { avlWrapper } from '../wrappers.ts';
import { renderSvg } from './render-svg.ts';

const elementsOf = (element) => [element, ...element.children.filter((child) => child.name).flatMap(elementsOf)];
const read = (svg) => elementsOf(parseXml(svg).root);

test('markup in a label stays text, and only plain elements are used', () => {
  const labels = ['<script>a&b</script>', '"]]> &amp;', '  漢字 🌳'];
  const elements = read(renderSvg(twig(labels[0], twig(labels[1]), twig(labels[2])), twigWrapper));
  expect(elements.filter(({ name }) => name === 'text').map(({ text }) => text)).toEqual(labels);
  expect(new Set(elements.map(({ name }) => name))).toEqual(new Set(['svg', 'rect', 'path', 'g', 'text']));
  expect(elements.filter(({ attributes }) => 'style' in attributes || 'class' in attributes)).toEqual([]);
});

test('any label gives well-formed XML', () => {
  const units = fc.oneof(fc.nat(0xffff), fc.nat(0x7f)).map((code) => String.fromCharCode(code));
  const holds = fc.property(fc.string({ unit: units, maxLength: 60, size: 'max' }), (label) => {
    const lines = read(renderSvg(twig(label), twigWrapper)).filter(({ name }) => name === 'text');
    expect(lines.length).toBeGreaterThan(0);
    expect(lines.length).toBeLessThanOrEqual(label.includes('\n') ? 8 : 3);
  });
  fc.assert(holds, { seed: 6, numRuns: 300 });
});

test('every box lies inside the picture', () => {
  const [svg, , ...rest] = read(renderSvg(fan(30), twigWrapper, { orientation: 'left-right' }));
  const boxes = rest.filter(({ name }) => name === 'rect').map(({ attributes }) => attributes);
  expect(boxes).toHaveLength(31);
  for (const { x, y, width, height } of boxes) {
    expect(Math.min(+x, +y, svg.attributes.width - x - width, svg.attributes.height - y - height)).toBeGreaterThan(0);
  }
});

test('an empty tree is a blank picture', () => {
  expect(read(renderSvg(null, twigWrapper)).map(({ name }) => name)).toEqual(['svg', 'rect']);
});

test('a tree too large for an image is refused, with the alternative named', () => {
  expect(() => renderSvg(fan(200_000), twigWrapper)).toThrow('the limit is 200,000 nodes. Export it as json or dot');
});

const named = { children: (node) => node.below, label: (node) => node.name, color: (node) => node.color };
const textsOf = (svg) => Array.from(svg.matchAll(/<text[^>]*>([^<]*)/g), ([, text]) => text);

test.each([
  ['#123', '#ffffff'],
  ['gold', '#000000'],
  ['rgb(0 0 120)', '#ffffff'],
  ['hsl(60, 100%, 80%)', '#000000'],
  ['oklch(0.3 0.1 250)', '#ffffff'],
])('a node of the colour %s has the ink %s', (color, ink) => {
  expect(renderSvg({ name: 'a', color }, named)).toContain(`fill="${ink}">a<`);
});

test('a colour that would break out of its attribute marks the node as broken', () => {
  const svg = renderSvg({ name: 'a', color: '"><script>' }, named);
  expect([textsOf(svg), svg.includes('script')]).toEqual([['a', '!'], false]);
});

test('a line break in a label breaks the line, up to eight lines', () => {
  expect(textsOf(renderSvg({ name: 'Ada\r\nCTO\n\nRoom 4' }, named))).toEqual(['Ada', 'CTO', '', 'Room 4']);
  expect(textsOf(renderSvg({ name: [...'abcdefghij'].join('\n') }, named)).join('')).toBe('abcdefgh…');
});

test('the background can be transparent, dark or any colour, and the ink follows', () => {
  const draw = (options) => renderSvg({ name: 'a' }, named, options);
  expect(draw({ background: 'transparent' })).not.toContain('<rect width');
  expect(draw({ background: 'dark' })).toMatch(/<rect width[^>]*#111614.*fill="#e6ede9">a</s);
  expect(draw({ background: 'navy' })).toMatch(/<rect width[^>]*navy.*fill="#e6ede9">a</s);
  expect(() => draw({ background: 'drak' })).toThrow('The background cannot be "drak"');
});

test('a node with two parents is marked, but equal plain values are not', () => {
  const wheel = { name: 'wheel', below: [{ name: 'tyre' }] };
  const texts = textsOf(renderSvg({ name: 'bike', below: [wheel, wheel] }, named));
  expect(texts).toEqual(['bike', 'wheel', 'shared', 'tyre', 'wheel', 'shared', 'tyre']);
  const nested = { children: (node) => (Array.isArray(node) ? node : []), label: String };
  expect(renderSvg(['a', 'a'], nested)).not.toContain('shared');
});

test('a graph whose unfolding explodes has one box for each node, and links', () => {
  let [node, value] = [{ name: 'n' }, { n: 0 }];
  for (let level = 1; level < 19; level++)
    [node, value] = [
      { name: 'n', below: [node, node] },
      { a: value, b: value },
    ];
  const svg = renderSvg(node, named);
  expect([textsOf(svg).filter((text) => text === 'n').length, svg.match(/C/g).length >= 18]).toEqual([19, true]);
  expect(textsOf(renderSvg(value, objectWrapper)).filter((text) => text.endsWith('Object'))).toHaveLength(19);
});

test('a structure is drawn as its root is, and anything else is refused in words', () => {
  const tree = new AvlTree();
  expect(textsOf(renderSvg(tree, avlWrapper))).toEqual([]);
  for (const key of [1, 2, 3]) tree.insert(key);
  expect(renderSvg(tree, avlWrapper)).toBe(renderSvg(tree.root, avlWrapper));
  for (const other of [[1, 2, 3], { id: 1 }, { root: { id: 1, keys: [] } }])
    expect(() => renderSvg(other, avlWrapper)).toThrow('cannot draw that value');
  expect(textsOf(renderSvg({}, named))).toEqual(['?', '!']);
});

test('an endless tree is drawn down to its depth', () => {
  const endless = { children: (number) => [number + 1], label: String, hasChildren: () => true };
  expect(textsOf(renderSvg(1, endless, { depth: 2 }))).toEqual(['1', '2', '3', '+']);
});

test('in an outline, a label of blanks can be seen', () => {
  const texts = read(renderSvg(twig('a', twig('  '), twig(' b')), twigWrapper, { layout: 'outline' }));
  expect(texts.filter(({ name }) => name === 'text').map(({ text }) => text)).toEqual(['a', '␣␣', ' b']);
});
