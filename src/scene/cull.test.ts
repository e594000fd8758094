import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cull } from './cull.ts';
import { Projection } from './projection.ts';
import { chain, drawOptions, fan, full, sceneOf, twigs } from './scene.testkit.ts';

const VIEW = { width: 900, height: 560 };
const share = fc.double({ min: 0, max: 1, noNaN: true });

const viewOf = (scene, across, along, zoom) =>
  new Projection(scene, { across: across * scene.breadth, along: along * scene.length, zoom }, VIEW);
const fitOf = (scene) => viewOf(scene, 0.5, 0.5, viewOf(scene, 0.5, 0.5, 1).fitZoom);
const inView = ({ x, y }) => x >= 0 && x <= VIEW.width && y >= 0 && y <= VIEW.height;

test('at a readable zoom, every node in view has a box', () => {
  const holds = fc.property(twigs, drawOptions, share, share, (root, options, across, along) => {
    const projection = viewOf(sceneOf(root, options), across, along, 1.5);
    const wanted = [...projection.scene.levels.order].filter((index) => inView(projection.centreOf(index)));
    expect(cull(projection).boxes).toEqual(expect.arrayContaining(wanted));
  });
  fc.assert(holds, { seed: 4, numRuns: 200 });
});

test('an edge that crosses the view is drawn though both its ends are outside', () => {
  const scene = sceneOf(full(12));
  const camera = { across: (scene.across[0] + scene.across[1]) / 2, along: scene.along[1] / 2, zoom: 1 };
  const { boxes, edges } = cull(new Projection(scene, camera, VIEW));
  expect(boxes).not.toContain(0);
  expect(boxes).not.toContain(1);
  expect(edges).toContain(1);
});

describe.each([
  ['a full tree', () => full(17)],
  ['a chain', () => chain(100_000)],
  ['one wide level', () => fan(100_000)],
])('%s', (_, build) => {
  test.each(['top-down', 'left-right'] as const)('%s, is covered once and by few shapes', (orientation) => {
    const scene = sceneOf(build(), { orientation });
    const fit = fitOf(scene);
    const { boxes, dots, summaries, edges } = cull(fit);
    const alone = new Set([...dots, ...boxes]);
    const summarised = summaries.reduce((sum, { nodeCount }) => sum + nodeCount, 0);
    // The top of a summary may have a box as well.
    expect(summarised + alone.size).toBeGreaterThanOrEqual(scene.tree.nodeCount);
    expect(summarised + dots.length).toBeLessThanOrEqual(scene.tree.nodeCount);
    expect(edges.length).toBeLessThan(1_000);

    const bounded = fc.property(fc.nat(scene.tree.count - 1), share, (index, closeness) => {
      const zoom = fit.fitZoom ** (1 - closeness);
      const frame = cull(fit.with({ across: scene.across[index], along: scene.along[scene.tree.depth[index]], zoom }));
      const elements = 4 * frame.boxes.length + 3 * frame.summaries.length;
      expect(elements).toBeGreaterThan(0);
      expect(elements).toBeLessThan(2_000);
    });
    fc.assert(bounded, { seed: 4, numRuns: 150 });
  });
});

test('a pinned node keeps its box in an overview', () => {
  expect(cull(fitOf(sceneOf(full(15))), [12_345]).boxes).toContain(12_345);
});

test('positions are exact a million nodes from the origin', () => {
  const scene = sceneOf(chain(1_000_000));
  const projection = new Projection(
    scene,
    { across: scene.across[999_999], along: scene.along[999_999], zoom: 1 },
    VIEW,
  );
  const pitch = (index) => projection.centreOf(index).x - projection.centreOf(index - 1).x;
  expect(projection.centreOf(999_999)).toEqual({ x: 450, y: 296 });
  expect(pitch(999_999)).toBe(pitch(100_002));
});
