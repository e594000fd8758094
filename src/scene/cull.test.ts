import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withBounds } from './bounds.ts';
import { cull } from './cull.ts';
import { centreOf } from './overview.ts';
import { Projection } from './projection.ts';
import { chain, drawOptions, fan, full, overlapsIn, pictures, sceneOf, twigs } from './scene.testkit.ts';

const VIEW = { width: 900, height: 560 };
const share = fc.double({ min: 0, max: 1, noNaN: true });

const fitOf = (scene) => Projection.fitting(scene.size, VIEW, 1);
const viewOf = (scene, x, y, zoom) => fitOf(scene).with({ x: x * scene.size.width, y: y * scene.size.height, zoom });
const inView = ({ x, y }) => x >= 0 && x <= VIEW.width && y >= 0 && y <= VIEW.height;

function labelsOf(scene, projection, { items, nudged }) {
  return items.map((item) => {
    const { x, y } = item === nudged?.item ? nudged : centreOf(scene, projection, item);
    const [halfX, halfY] = [scene.width, scene.height].map((sizes) => (sizes[item] * projection.boxScale) / 2);
    return { left: x - halfX, right: x + halfX, top: y - halfY, bottom: y + halfY };
  });
}

test('at a readable zoom, every item in view is drawn, in order', () => {
  const holds = fc.property(twigs, drawOptions, pictures, share, share, (root, options, picture, x, y) => {
    const scene = withBounds(sceneOf(root, options, picture));
    const projection = viewOf(scene, x, y, 1.5);
    const shows = (item) => inView(centreOf(scene, projection, item));
    expect(cull(scene, projection).items.filter(shows)).toEqual([...scene.x.keys()].filter(shows));
  });
  fc.assert(holds, { seed: 4, numRuns: 200 });
});

test('the whole of a large tree has the selected node, wherever it is, inside the frame', () => {
  for (const orientation of ['top-down', 'left-right']) {
    const scene = withBounds(sceneOf(fan(300), { orientation }));
    const projection = fitOf(scene);
    for (let item = 0; item < scene.visible.count; item++) {
      const frame = cull(scene, projection, [item]);
      expect([frame.overview, frame.items.includes(item)]).toEqual([true, true]);
    }
  }
});

test('zoomed out, labels touch neither one another nor the frame', () => {
  const holds = fc.property(twigs, drawOptions, pictures, share, share, share, (root, options, picture, x, y, far) => {
    const scene = withBounds(sceneOf(root, options, picture));
    const projection = viewOf(scene, x, y, 0.8 - 0.75 * far);
    const labels = labelsOf(scene, projection, cull(scene, projection, [scene.visible.count - 1]));
    expect(overlapsIn(labels)).toEqual([]);
    expect(labels.filter((it) => !inView({ x: it.left, y: it.top }) || !inView({ x: it.right, y: it.bottom }))).toEqual(
      [],
    );
  });
  fc.assert(holds, { seed: 4, numRuns: 200 });
});

test('an edge that crosses the view is drawn though both its ends are outside', () => {
  const scene = withBounds(sceneOf(full(12)));
  const projection = fitOf(scene).with({ x: (scene.x[0] + scene.x[1]) / 2, y: scene.y[1] / 2, zoom: 1 });
  const { items, lines } = cull(scene, projection);
  expect(items).not.toContain(0);
  expect(items).not.toContain(1);
  expect(lines).toContainEqual([0, 1]);
});

describe.each([
  ['a full tree', () => full(17)],
  ['a chain', () => chain(100_000)],
  ['one wide level', () => fan(100_000)],
])('%s', (_, build) => {
  test.each(['auto', 'dendrogram', 'outline'] as const)('in the %s layout is covered by few lines', (layout) => {
    const scene = withBounds(sceneOf(build(), { layout }));
    const fit = fitOf(scene);
    const pointOf = (item) => centreOf(scene, fit, item);
    const spans = cull(scene, fit).lines.map((line) => line.map(pointOf));
    const isNear = (at, a, b) => at >= Math.min(a, b) - 45 && at <= Math.max(a, b) + 45;
    const isCovered = ({ x, y }) => spans.some(([a, b]) => isNear(x, a.x, b.x) && isNear(y, a.y, b.y));

    const holds = fc.property(fc.nat(scene.tree.count - 1), share, (item, closeness) => {
      const zoom = fit.fitZoom ** (1 - closeness);
      const { items, lines } = cull(scene, fit.with({ x: scene.x[item], y: scene.y[item], zoom }));
      expect(isCovered(pointOf(item))).toBe(true);
      expect(lines.length).toBeGreaterThan(0);
      expect(lines.length).toBeLessThan(8_000);
      expect(items.length).toBeLessThan(500);
    });
    fc.assert(holds, { seed: 4, numRuns: 60 });
  });
});

test('a pinned node keeps its label in an overview', () => {
  const scene = withBounds(sceneOf(full(15)));
  expect(cull(scene, fitOf(scene), [12_345]).items).toContain(12_345);
});

test('positions are exact a million nodes from the origin', () => {
  const scene = sceneOf(chain(1_000_000));
  const projection = fitOf(scene).with({ x: scene.x[999_999], y: scene.y[999_999], zoom: 1 });
  const pitch = (item) => centreOf(scene, projection, item).x - centreOf(scene, projection, item - 1).x;
  expect(centreOf(scene, projection, 999_999)).toEqual({ x: 450, y: 280 });
  expect(pitch(999_999)).toBe(pitch(100_002));
});
