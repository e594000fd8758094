import { figure } from './figures.ts';
import { PEERS, type Shape } from './inputs.ts';
import type { Measured } from './measure.ts';

export const OURS = 'Espalier';

export type Lookup = (viewer: string, shape: Shape, count: number) => Measured | undefined;

export function targetRow(
  name: string,
  value: number,
  bound: 'at least' | 'at most',
  limit: number,
  unit = '×',
): string[] {
  const met = bound === 'at least' ? value >= limit : value <= limit;
  const verdict = Number.isFinite(value) ? (met ? 'met' : '**missed**') : 'not measured';
  return [name, `${bound} ${figure(limit)}${unit}`, figure(value) + unit, verdict];
}

export function targetRows(lookup: Lookup, firstLoad: number): string[][] {
  type Measure = 'paint' | 'frame' | 'memory' | 'resident';
  const ours = (measure: Measure, count: number, shape: Shape = 'random'): number =>
    lookup(OURS, shape, count)?.[measure] ?? Number.NaN;
  const best = (measure: Measure, count: number): number =>
    Math.min(...PEERS.map((peer) => lookup(peer, 'random', count)?.[measure] ?? Infinity));
  const growth = (measure: Measure): number =>
    Math.max(...[1e3, 1e4, 1e5].map((count) => ours(measure, 10 * count) / ours(measure, count)));
  const lead = (measure: Measure, count: number): number => best(measure, count) / ours(measure, count);
  const againstRandom = (shape: Shape): number => ours('paint', 1e5, shape) / ours('paint', 1e5);

  return [
    targetRow('First paint at 10,000: lead over the fastest peer', lead('paint', 1e4), 'at least', 5),
    targetRow('First paint at 100,000: lead over the fastest peer', lead('paint', 1e5), 'at least', 15),
    targetRow('Slowest frame at 100,000: lead over the fastest peer', lead('frame', 1e5), 'at least', 100),
    targetRow(
      "First paint at 1,000,000: lead over the fastest peer's 100,000",
      best('paint', 1e5) / ours('paint', 1e6),
      'at least',
      3,
    ),
    targetRow('Slowest frame at 1,000,000 against 1,000', ours('frame', 1e6) / ours('frame', 1e3), 'at most', 1.5),
    targetRow('First paint of 100,000 sorted against random', againstRandom('sorted'), 'at most', 1.5),
    targetRow('First paint of 100,000 wide against random', againstRandom('wide'), 'at most', 1.5),
    targetRow('Ten times the input: time, at worst', growth('paint'), 'at most', 13),
    targetRow('Ten times the input: memory, at worst', growth('memory'), 'at most', 11),
    targetRow('Memory at 1,000,000, page and worker', ours('memory', 1e6), 'at most', 500, ' MB'),
    targetRow('First load, gzipped JavaScript', firstLoad, 'at most', 150, ' kB'),
  ];
}
