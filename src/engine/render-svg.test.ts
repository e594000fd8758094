import { parseXml } from '@rgrove/parse-xml';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fan, twig, twigWrapper } from '../scene/scene.testkit.ts';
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
    expect([1, 2, 3]).toContain(lines.length);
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
