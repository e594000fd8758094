import { InputError } from '../../core/errors.ts';
import { counted } from '../../core/text.ts';
import type { Progress } from '../../engine/worker/protocol.ts';
import { type Entry, type Heat, type Runner, readCounts, type Sizes, timeHeats } from '../shared/race/timing.ts';
import { type Answer, Notes } from '../shared/reading/notes.ts';
import { readCount } from '../shared/reading/read.ts';
import { STACK_KINDS, type StackKind } from './fields.ts';
import { makeStack } from './replay.ts';

/** The race uses only the methods that a stack and an array share. */
interface Raced {
  push(item: string): unknown;
  at(index: number): unknown;
  pop(): unknown;
}

/** The item is a string, since the packed stack holds nothing else. */
const ITEM = 'spam';

export function raceStacks(fields: Readonly<Sizes>, report: (progress: Progress) => void): Answer<Heat[]> {
  const notes = new Notes();
  const rounds = notes.attempt('rounds', () => readCount(fields.rounds, 1));
  const pushes = notes.attempt('pushes', () => readCount(fields.pushes, 1));
  const pops = notes.attempt('pops', () => {
    const count = readCount(fields.pops, 0);
    if (pushes && count > pushes) throw new InputError('There cannot be more pops than pushes');
    return count;
  });
  const readCountList = notes.attempt('reads', () => readCounts(fields.reads, 1));
  if (!rounds || !pushes || pops === undefined || !readCountList) return { notes };

  const runner = (name: string, reads: number, make: () => Raced): Runner => ({
    name,
    run() {
      let tally = 0;
      for (let round = 0; round < rounds; round++) {
        const stack = make();
        for (let at = 0; at < pushes; at++) stack.push(ITEM);
        for (let at = 0; at < reads; at++) if (stack.at(at % pushes) === ITEM) tally += 1;
        for (let at = 0; at < pops; at++) if (stack.pop() === ITEM) tally += 1;
      }
      return tally;
    },
  });
  const capacity = pushes * (ITEM.length + 1);
  const kinds = Object.keys(STACK_KINDS) as StackKind[];
  const entries = readCountList.map(
    (reads): Entry => ({
      title: `${counted(reads, 'read')} a round`,
      runners: [
        ...kinds.map((kind) => runner(STACK_KINDS[kind], reads, () => makeStack(kind, [], capacity))),
        runner('Built-in Array', reads, (): string[] => []),
      ],
    }),
  );
  return { notes, result: timeHeats(entries, report) };
}
