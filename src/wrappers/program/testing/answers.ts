import type { Key } from '../../../core/trees/key.ts';
import type { ReportedTree } from '../checks/judge/reported.ts';
import { isThing } from '../trace/thing.ts';
import type { Move } from './moves.ts';
import { keysOf, type Layout, type Outcome, type RoundReader } from './reader.ts';

/** The key that a search, a min, a max, a peek or an extract should come back with. There is none for an absent one. */
export function dueKey({ verb, key }: Move, before: ReportedTree): Key | undefined {
  const keys = keysOf(before) as number[];
  if (verb === 'search') return keys.includes(key as number) ? key : undefined;
  if (!before || verb === 'peek' || verb === 'extract') return before?.keys[0];
  return Math[verb === 'min' ? 'min' : 'max'](...keys);
}

/** What a result says: `true` or the keys that it gives, `false` for nothing, or `undefined` if that is not known. */
export function answerIn(reader: RoundReader, layout: Layout, outcome: Outcome): boolean | Key[] | undefined {
  const { result, ending } = outcome;
  if (ending) return ending === 'refused' ? false : undefined;
  if (result === null || result === 0 || result === -1) return false;
  if (typeof result === 'boolean') return result;
  if (!isThing(result)) return typeof result === 'number' ? [result] : undefined;
  if (result.isSequence && typeof layout.path[0] !== 'number') return undefined;
  const keys = reader.keysIn(outcome, layout).filter((key) => typeof key === 'number' && key > 0);
  // A sentinel has no key of ours.
  return keys.length > 0 && keys;
}

export function isRight({ verb }: Move, answer: ReturnType<typeof answerIn>, due: Key | undefined): boolean {
  if (due === undefined) return answer === false;
  return Array.isArray(answer) ? answer.includes(due) : answer === true && verb === 'search';
}
