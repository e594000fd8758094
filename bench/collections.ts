import { HashSet } from '../src/core/collections/sets.ts';
import { sort } from '../src/core/collections/sort.ts';
import { median } from './figures.ts';

const SIZE = 100_000;
const ROUNDS = 11;

/** Times are medians in milliseconds. `target` is the most that `ours / builtIn` may be. */
interface Row {
  measure: string;
  ours: number;
  builtIn: number;
  target: number;
}

function millisecondsOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The two take turns, so that a busy moment of the machine slows both. */
function race(measure: string, target: number, ours: () => unknown, builtIn: () => unknown): Row {
  const rounds = Array.from({ length: ROUNDS }, () => [millisecondsOf(ours), millisecondsOf(builtIn)]);
  const timeOf = (side: number): number => median(rounds.map((round) => round[side]));
  return { measure, ours: timeOf(0), builtIn: timeOf(1), target };
}

/** Each side has its own loop, so that neither pays for a call site that sees two types. */
function raceSets(name: string, items: readonly unknown[]): Row {
  const ours = () => {
    const set = new HashSet(items);
    return items.filter((item) => set.has(item));
  };
  const builtIn = () => {
    const set = new Set(items);
    return items.filter((item) => set.has(item));
  };
  return race(`Hashed set: add and find 100,000 ${name}`, 2, ours, builtIn);
}

export function benchCollections(): Row[] {
  let seed = 1;
  const numbers = Array.from({ length: SIZE }, () => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed;
  });
  const strings = numbers.map((number) => number.toString(36));
  const rows = numbers.map((age) => ({ age }));
  return [
    raceSets('numbers', numbers),
    raceSets('strings', strings),
    race(
      'Sort 100,000 numbers',
      1.5,
      () => sort(numbers),
      () => numbers.toSorted((a, b) => a - b),
    ),
    race(
      'Sort 100,000 strings',
      1.5,
      () => sort(strings),
      () => strings.toSorted(),
    ),
    race(
      'Sort 100,000 rows by a field',
      1.5,
      () => sort(rows, { field: 'age' }),
      () => rows.toSorted((a, b) => a.age - b.age),
    ),
  ];
}
