import { nodesIn } from '../checks/judge/reported.ts';
import { inserts, type Move, type Moves, movesText } from './moves.ts';
import type { Trial } from './trial.ts';

// A round costs far more than a call, so each round tries all the neighbours of the best failures so far. Libraries
// shrink one candidate at a time, and know nothing of the step that gains most here: to build the tree that the failing
// call was given, or one of its subtrees, with nothing but inserts.

const [MOST_ROUNDS, MOST_CANDIDATES, FAILURES_KEPT] = [25, 250, 3];

const keysIn = (moves: Moves): number[] => [...new Set(moves.flatMap(({ key }) => key ?? []))];

/** The same moves with the keys 1, 2, 3 and so on, in the same order. */
function ranked(moves: Moves): Move[] {
  const keys = keysIn(moves).sort((a, b) => a - b);
  return moves.map(({ verb, key }) => ({ verb, key: key === undefined ? key : keys.indexOf(key) + 1 }));
}

function neighboursOf({ moves, before }: Trial): Moves[] {
  const last = moves.slice(-1);
  const rebuilt = nodesIn(before).map((top) => [
    ...inserts(nodesIn(top).flatMap(({ keys }) => keys as number[])),
    ...last,
  ]);
  const without = (from: Moves): Moves[] => [
    ...keysIn(from).map((key) => from.filter((move) => move.key !== key)),
    ...from.slice(1).map((_, at) => from.toSpliced(at, 1)),
  ];
  const halved: Moves[] = [];
  for (let length = moves.length >> 1; length > 1; length >>= 1)
    for (let at = 0; at + length < moves.length; at += length) halved.push(moves.toSpliced(at, length));
  // Often no one move can go, but two can, or one can if the last has another key.
  const single = without(moves);
  const rekeyed = single.flatMap((each) =>
    last[0].key === undefined ? [] : keysIn(each).map((key) => each.with(-1, { ...last[0], key })),
  );
  const wider = moves.length > 16 ? [] : [...single.flatMap(without), ...rekeyed];
  return [moves, ...rebuilt.slice(0, 15), ...halved.slice(0, 14), ...single, ...without(rebuilt[0] ?? []), ...wider];
}

const weightOf = ({ moves }: Trial): number => moves.length * 1e6 + moves.reduce((sum, { key = 0 }) => sum + key, 0);

export const lightestOf = (trials: readonly Trial[]): Trial[] =>
  trials.filter(({ failure }) => failure).sort((a, b) => weightOf(a) - weightOf(b));

/** Looks for the failure with the fewest moves, and then the smallest keys. `fair` takes out what may not be asked. */
export async function shrink(
  failures: readonly Trial[],
  fair: (moves: Moves) => Moves,
  attempt: (sequences: readonly Moves[]) => Promise<readonly Trial[]>,
): Promise<Trial> {
  let best = lightestOf(failures).slice(0, FAILURES_KEPT);
  const seen = new Set<string>();
  for (let [round, idle] = [0, 0]; round < MOST_ROUNDS && idle < 2; round++) {
    const candidates: Moves[] = [];
    let cost = 0;
    for (const moves of best.flatMap(neighboursOf)) {
      // The keys themselves may matter to a fault, so the sequence is also tried with its own.
      for (const candidate of [ranked(fair(moves)), ...(idle > 0 ? [fair(moves)] : [])]) {
        const text = movesText(candidate);
        if (cost > 10 * MOST_CANDIDATES || candidate.length === 0 || seen.has(text)) continue;
        seen.add(text);
        candidates.push(candidate);
        cost += candidate.length;
      }
    }
    const found = candidates.length > 0 ? lightestOf(await attempt(candidates)) : [];
    idle = found.length > 0 && weightOf(found[0]) < weightOf(best[0]) ? 0 : idle + 1;
    best = lightestOf([...found, ...best]).slice(0, FAILURES_KEPT);
  }
  return best[0];
}
