import { InputError } from '../../../core/errors.ts';
import type { Progress } from '../../../engine/worker/protocol.ts';
import { asCount, readSequence } from '../reading/read.ts';

/** A race is given the text of each of its fields. */
export type Sizes = Record<string, string>;

export interface Runner {
  readonly name: string;
  /** Does the work once, and returns a tally of it. */
  run(): number;
}

export interface Entry {
  readonly title: string;
  readonly runners: readonly Runner[];
}

export interface Heat {
  readonly title: string;
  /** Each time is the median for one run. */
  readonly times: readonly { readonly name: string; readonly milliseconds: number }[];
}

const SAMPLES = 5;
/** A browser's clock is coarse, so short work is repeated for this many milliseconds and its time is divided. */
const SHORTEST_SAMPLE = 20;
const MOST_COUNTS = 8;

export function readCounts(text: string, least: number): number[] {
  const values = [...readSequence(text, 'numbers').value];
  if (values.length < least || values.length > MOST_COUNTS) {
    throw new InputError(`Expected ${least} to ${MOST_COUNTS} numbers with spaces between them, not ${values.length}`);
  }
  return values.map((value) => asCount(value, 0));
}

/** Every run's tally is checked, so that the engine cannot drop the work as unused. */
function sample({ name, run }: Runner, tally: number, now: () => number): number {
  const start = now();
  // Batches double, so that reading the clock costs next to nothing.
  for (let runs = 0, batch = 1; ; batch = runs) {
    for (let at = 0; at < batch; at++) if (run() !== tally) throw new Error(`${name} gave a different result`);
    runs += batch;
    const elapsed = now() - start;
    if (elapsed >= SHORTEST_SAMPLE) return elapsed / runs;
  }
}

/** The runners take turns, so that a busy moment of the machine slows them all. The last sets the tally to match. */
export function timeHeats(
  entries: readonly Entry[],
  report: (progress: Progress) => void,
  now: () => number = () => performance.now(),
): Heat[] {
  const total = SAMPLES * entries.reduce((count, { runners }) => count + runners.length, 0);
  let done = 0;
  return entries.map(({ title, runners }) => {
    report({ doing: 'Racing', share: done / total });
    const tally = runners[runners.length - 1].run();
    const samples = runners.map((): number[] => []);
    for (let round = 0; round < SAMPLES; round++) {
      runners.forEach((runner, at) => {
        samples[at].push(sample(runner, tally, now));
        report({ doing: 'Racing', share: ++done / total });
      });
    }
    const medianOf = (at: number): number => samples[at].toSorted((a, b) => a - b)[SAMPLES >> 1];
    return { title, times: runners.map(({ name }, at) => ({ name, milliseconds: medianOf(at) })) };
  });
}
