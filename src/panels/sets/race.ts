import type { ItemSet } from '../../core/collections/sets.ts';
import { counted, withCommas } from '../../core/text.ts';
import type { Progress } from '../../engine/worker/protocol.ts';
import { type Heat, type Runner, readCounts, type Sizes, timeHeats } from '../shared/race/timing.ts';
import { type Answer, Notes } from '../shared/reading/notes.ts';
import { readCount } from '../shared/reading/read.ts';
import { SET_CLASSES } from './classes.ts';
import { SET_KINDS } from './fields.ts';

interface Algebra<Kind> {
  make(items: readonly number[]): Kind;
  intersect(a: Kind, b: Kind): Kind;
  unite(a: Kind, b: Kind): Kind;
}

/** Not every supported browser has `Set.prototype.intersection` and `union`. */
const BUILT_IN: Algebra<Set<number>> = {
  make: (items) => new Set(items),
  intersect: (a, b) => new Set([...a].filter((item) => b.has(item))),
  unite(a, b) {
    const both = new Set(a);
    for (const item of b) both.add(item);
    return both;
  },
};

export function raceSets(fields: Readonly<Sizes>, report: (progress: Progress) => void): Answer<Heat[]> {
  const notes = new Notes();
  const sizes = notes.attempt('sizes', () => readCounts(fields.sizes, 2));
  const repeats = notes.attempt('repeats', () => readCount(fields.repeats, 1));
  if (!sizes || !repeats) return { notes };

  const ranges = sizes.map((length) => Array.from({ length }, (_, at) => at));
  const runner = <Kind extends { size: number }>(name: string, { make, intersect, unite }: Algebra<Kind>): Runner => ({
    name,
    run() {
      const sets = ranges.map(make);
      let tally = 0;
      for (let time = 0; time < repeats; time++) tally += sets.reduce(intersect).size + sets.reduce(unite).size;
      return tally;
    },
  });
  const ours = (['list', 'hashed'] as const).map((kind) =>
    runner<ItemSet<number>>(SET_KINDS[kind], {
      make: (items) => new SET_CLASSES[kind](items),
      intersect: (a, b) => a.intersect(b),
      unite: (a, b) => a.union(b),
    }),
  );
  const title = `Sets of ${new Intl.ListFormat('en-GB').format(sizes.map(withCommas))} items, ${counted(repeats, 'time')}`;
  return { notes, result: timeHeats([{ title, runners: [...ours, runner('Built-in Set', BUILT_IN)] }], report) };
}
