import { parseXml } from '@rgrove/parse-xml';
import { expect, test } from 'vitest';
import { sceneOf, twig, twigWrapper } from '../scene/scene.testkit.ts';
import { layOutWhole } from '../scene/scene.ts';
import { BUILT_IN } from '../wrappers/registry.ts';
import { avlWrapper, bTreeWrapper, grammarWrapper, redBlackWrapper } from '../wrappers.ts';
import { exportTree } from './export.ts';
import { LoadedTree } from './loaded-tree.ts';
import { readTree } from './read-tree.ts';
import { renderSvg } from './render-svg.ts';
import { emptyWork } from './work.ts';

const BOOK = { figureStyle: 'book' };
const elementsOf = (element) => [element, ...element.children.filter((child) => child.name).flatMap(elementsOf)];
const all = (svg, tag) =>
  elementsOf(parseXml(svg).root)
    .filter(({ name }) => name === tag)
    .map(({ attributes, text }) => ({ ...attributes, text }));
const drawn = async (wrapper, text, options, settings) =>
  renderSvg(await readTree(wrapper, text, settings), wrapper, { ...BOOK, ...options });
const numbersIn = (path) => path.match(/-?[\d.]+/g).map(Number);
const FORK = twig('1', twig('22'), twig('333'));

test('short labels get circles of one size, and a long one an oval', () => {
  const svg = renderSvg(twig('1', twig('22', twig('a long one')), twig('333')), twigWrapper, BOOK);
  const radii = all(svg, 'circle').map(({ r }) => r);
  expect(radii).toEqual(Array(3).fill(radii[0]));
  expect(all(svg, 'rect').slice(1)).toMatchObject([{ rx: radii[0] }]);
});

test('an edge is one line from the rim of a circle to the rim of the next', () => {
  const svg = renderSvg(FORK, twigWrapper, BOOK);
  const [top, left] = all(svg, 'circle');
  const paths = all(svg, 'path');
  expect(paths.map(({ d }) => d.replace(/[^A-Z]/g, ''))).toEqual(['MLML']);
  const [x1, y1, x2, y2] = numbersIn(paths[0].d);
  expect(Math.hypot(x1 - top.cx, y1 - top.cy)).toBeCloseTo(+top.r, 0);
  expect(Math.hypot(x2 - left.cx, y2 - left.cy)).toBeCloseTo(+left.r, 0);
});

test('all is black, white or grey, and a red node differs from a black one', async () => {
  const svg = await drawn(redBlackWrapper, '2 1 3', { mark: ['1'] });
  const own = renderSvg(FORK, { ...twigWrapper, color: () => 'orange', badge: () => '+1' }, BOOK);
  expect((svg + own).match(/#\w{6}/g).filter((color) => !/#(..)\1\1/.test(color))).toEqual([]);
  expect(all(svg, 'circle').map(({ fill }) => fill)).toEqual(['#000000', '#d4d4d4', 'none', '#d4d4d4']);
});

test('a blank black node can be written in, and is still told from a red one', async () => {
  const [black, red] = all(await drawn(redBlackWrapper, '1 2', { hide: ['labels'] }), 'circle');
  expect([black.fill, red.fill]).toEqual(['#ffffff', '#d4d4d4']);
  expect(+black['stroke-width']).toBeGreaterThan(3 * red['stroke-width']);
});

test('a closed subtree is a triangle that hangs from its root, within the picture', async () => {
  const svg = await drawn(avlWrapper, '1 2 3', { depth: 0 });
  const [{ cx, cy, r }] = all(svg, 'circle');
  const [x, y, , base] = numbersIn(all(svg, 'polygon')[0].points);
  expect([x, y]).toEqual([+cx, +cy + +r]);
  expect(base).toBeLessThanOrEqual(all(svg, 'svg')[0].height - 28);
});

test('a B-tree has square cells, and a mark rings only its own', async () => {
  const [, row, ring] = all(await drawn(bTreeWrapper, '1 2', { mark: ['2'] }), 'rect');
  expect(row.rx).toBe('0');
  expect([+ring.x, +ring.width]).toEqual([+row.x + row.width / 2 - 3.5, row.width / 2 + 7]);
});

test('the words of a parse tree keep their levels, unless the layout is chosen', async () => {
  const levelsOf = async (options) => {
    const svg = await drawn(grammarWrapper, 'S -> a S | b', options, { sentence: 'a b' });
    return new Set(all(svg, 'text').flatMap(({ text, y }) => (text === 'S' ? [] : y))).size;
  };
  expect([await levelsOf({}), await levelsOf({ layout: 'sentence' })]).toEqual([2, 1]);
});

test('spacing is the room between neighbours and between levels', () => {
  const gapsOf = (spacing) => {
    const { x, y, width, height } = layOutWhole(sceneOf(FORK).tree, { spacing });
    return [x[2] - x[1] - (width[1] + width[2]) / 2, y[1] - y[0] - height[0]];
  };
  expect([gapsOf({ siblings: 70, levels: 9 }), gapsOf(50)]).toEqual([
    [70, 9],
    [50, 50],
  ]);
  expect(gapsOf(Number.NaN)).toEqual(gapsOf(undefined));
});

test.each(['top-down', 'left-right'])('edges take the shape that is asked for, %s', (orientation) => {
  const edgeOf = (edges) => all(renderSvg(FORK, twigWrapper, { edges, orientation }), 'path')[0].d.split('M')[1];
  expect([edgeOf('straight'), edgeOf('curve')].map((path) => path.replace(/[^A-Z]/g, ''))).toEqual(['L', 'C']);
  const corners = numbersIn(edgeOf('elbow'));
  const isUpright = (at) => corners[at] === corners[at + 2];
  const isLevel = (at) => corners[at + 1] === corners[at + 3];
  expect([corners.length, ...[0, 2, 4].map((at) => isUpright(at) !== isLevel(at))]).toEqual([8, true, true, true]);
});

const PARSE = { type: 'grammar', input: 'S -> T b; T -> a', settings: { sentence: 'a b' } };
const workOf = (parts) => ({ ...emptyWork(parts.type), ...parts });
const exported = async (parts, display, format) =>
  exportTree(await LoadedTree.load(BUILT_IN, workOf(parts), { ...BOOK, ...display }), format).text;

test('a parse tree has bare labels in TikZ too, and a box only for a mark', async () => {
  const tikz = await exported(PARSE, { mark: ['T'] }, 'tikz');
  expect(tikz.match(/\[\{\w\}[^\]\n]*/g)).toEqual([
    '[{S}, bare',
    '[{T}, bare, draw=black, very thick',
    '[{a}, bare',
    '[{b}, bare',
  ]);
  expect((await exported(PARSE, { layout: 'sentence' }, 'tikz')).match(/tier=word/g)).toHaveLength(2);
});

test('edges end at the ring of a bare label', async () => {
  const svg = await exported(PARSE, { mark: ['T'] }, 'svg');
  const { y, height } = all(svg, 'rect').find(({ fill }) => fill === 'none');
  const heights = numbersIn(all(svg, 'path')[0].d).filter((_, at) => at % 2);
  expect(heights).toEqual(expect.arrayContaining([+y, +y + +height]));
});

test('TikZ draws each empty subtree when asked, those of leaves too', async () => {
  const tree = { type: 'red-black', input: '41 38 31 12 19 8' };
  expect((await exported(tree, { showEmpty: true }, 'tikz')).match(/\[, nil\]/g)).toHaveLength(7);
  expect((await exported(tree, { showEmpty: true, figureStyle: 'screen' }, 'tikz')).match(/\{\*\}/g)).toHaveLength(7);
  expect(await exported(tree, {}, 'tikz')).not.toContain('nil');
});

test('a step and a mark look different, and both show on one node', async () => {
  const search = { type: 'bst', input: '2 1 3', operations: ['search 2'], step: 1 };
  const [step, mark] = all(await exported(search, { mark: ['2'] }, 'svg'), 'circle').filter(
    ({ fill }) => fill === 'none',
  );
  expect([step.stroke, mark.stroke, step.r > +mark.r]).toEqual(['#999999', '#000000', true]);
  const tikz = await exported(search, { mark: ['2', '3'] }, 'tikz');
  expect(tikz).toMatch(/\{2\}.*double.*preaction/);
  expect(tikz).toMatch(/\{3\}, round, double, [^,]*, thick\]/);
});
