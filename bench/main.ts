import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { host } from '../e2e/serve-page.ts';
import { findBrowser } from '../scripts/browser.js';
import { run } from '../scripts/run.js';
import { benchCollections } from './collections.ts';
import { figure, printTable } from './figures.ts';
import { PEERS, SHAPES, type Shape } from './inputs.ts';
import { type Measured, measureFirstLoad, measureOurs, measurePeer, PATIENCE } from './measure.ts';
import { type Lookup, OURS, targetRow, targetRows } from './targets.ts';

/** Measuring memory needs a cross-origin isolated page. */
const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

const { values: options } = parseArgs({
  options: {
    'no-peers': { type: 'boolean' },
    // The peers cannot read an expression.
    'peer-shapes': { type: 'string', default: 'random,sorted,wide' },
    shapes: { type: 'string', default: SHAPES.join() },
    sizes: { type: 'string', default: '1e3,1e4,1e5,1e6' },
  },
});
const shapes = SHAPES.filter((shape) => options.shapes.split(',').includes(shape));
const sizes = options.sizes.split(',').map(Number);
const peers = options['no-peers'] ? [] : PEERS;
const results = new Map<string, Measured>();
const lookup: Lookup = (...key) => results.get(key.join());

function note(viewer: string, shape: Shape, count: number, measured: Measured): void {
  results.set([viewer, shape, count].join(), measured);
  console.error(
    viewer,
    shape,
    count,
    JSON.stringify(measured, (_, value) => (value?.toFixed ? figure(value) : value)),
  );
}

function printMeasure(title: string, measure: 'paint' | 'frame' | 'memory'): void {
  const rows = shapes.flatMap((shape) =>
    sizes.map((count) => {
      const all = [OURS, ...peers].map((viewer) => lookup(viewer, shape, count));
      const [ours = Number.NaN, ...others] = all.map((measured) => measured?.[measure] ?? Infinity);
      const cells = all.map((measured) => (measure === 'paint' && measured?.failure) || figure(measured?.[measure]));
      return [shape, figure(count), ...cells, figure(Math.min(...others) / ours)];
    }),
  );
  printTable(title, ['Shape', 'Nodes', OURS, ...peers, 'Best peer ÷ Espalier'], rows);
}

const collections = benchCollections();
const buildPeers = 'npm ci --prefix bench/peers --ignore-scripts && npx vite build bench/peers --base ./ -l error';
if (peers.length > 0 && !run(buildPeers, { stdio: ['ignore', 2, 2] })) process.exit(1);
const ourSite = await host('dist', ISOLATION);
const peerSite = await host('bench/peers/dist', ISOLATION);

for (const shape of shapes) {
  for (const count of sizes) {
    note(OURS, shape, count, await measureOurs(ourSite.url, shape, count));
    for (const peer of options['peer-shapes'].split(',').includes(shape) ? peers : []) {
      const smaller = results.has([OURS, shape, count / 10].join()) ? lookup(peer, shape, count / 10) : { paint: 0 };
      const canFinish = 10 * (smaller?.paint ?? Infinity) < 1.2 * PATIENCE;
      if (canFinish) note(peer, shape, count, await measurePeer(peerSite.url, peer, shape, count));
    }
  }
}
const firstLoad = await measureFirstLoad(ourSite.url);
ourSite.close();
peerSite.close();

const browser = String(execFileSync(findBrowser(), ['--version'], { stdio: 'pipe' })).trim();
console.log(`${cpus().length} × ${cpus()[0].model}; ${browser}; Node ${process.versions.node}`);
printTable(
  'Targets',
  ['Measure', 'Target', 'Measured', 'Result'],
  [
    ...targetRows(lookup, firstLoad),
    ...collections.map(({ measure, ours, builtIn, target }) =>
      targetRow(`${measure}, against the built-in`, ours / builtIn, 'at most', target),
    ),
  ],
);
printMeasure('First paint, in milliseconds', 'paint');
printMeasure('One frame of panning or zooming, in milliseconds', 'frame');
printMeasure('Memory, in megabytes', 'memory');
const most = (measure: 'elements' | 'resident'): string =>
  figure(Math.max(...[...results.values()].map((measured) => measured[measure] ?? 0)));
console.log(
  `\nThe canvas held at most ${most('elements')} elements. The tab's process, just after a first paint, held at most ${most('resident')} MB.`,
);
