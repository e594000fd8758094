import fc from 'fast-check';
import { expect, test } from 'vitest';
import { visibleAround } from './focus.ts';
import { foldedBy } from './folds.ts';
import { Gauge } from './gauge.ts';
import { joinTidily } from './layouts/contour.ts';
import { LAYOUTS } from './layouts/registry.ts';
import { drawOptions, pictures, treeOf, twigs } from './scene.testkit.ts';
import { layOut } from './scene.ts';
import { stylesFor } from './style.ts';

test('through any run of trials, kept or not, the gauge has the size of a tidy layout, and no more than that of another', () => {
  const forests = fc.array(twigs, { minLength: 1, maxLength: 3 });
  const verdicts = fc.array(fc.boolean(), { minLength: 5, maxLength: 5 });
  const trials = { exact: 0, least: 0 };
  const holds = fc.property(
    forests,
    drawOptions,
    pictures,
    fc.nat(),
    verdicts,
    (roots, options, picture, pick, kept) => {
      const tree = treeOf(roots, picture, options);
      const [style] = stylesFor(tree, options, 900);
      const looks = { tree, style, spacing: { across: 0.1, along: 0.3 } };
      const { join, toScale = false } = LAYOUTS[style.layout];
      const gauge = new Gauge(looks);
      let trial = 0;
      const fits = (opening) => {
        const [gauged, { size }] = [gauge.sizeOf(opening.roots), layOut({ ...looks, visible: opening.visible })];
        for (const side of ['width', 'height']) {
          if (join === joinTidily) expect(gauged[side]).toBeCloseTo(size[side], 3);
          else expect(gauged[side]).toBeLessThan(size[side] + 0.001);
        }
        trials[join === joinTidily ? 'exact' : 'least'] += 1;
        trial += 1;
        return trial % 2 === 0 || kept[trial % kept.length];
      };
      const box = (pick % (tree.count + 1)) - 1;
      visibleAround(tree, { box }, foldedBy(tree, {}), { fits, mostAncestors: 3, samples: toScale });
    },
  );
  fc.assert(holds, { seed: 8, numRuns: 400 });
  expect(Math.min(trials.exact, trials.least)).toBeGreaterThan(300);
});
