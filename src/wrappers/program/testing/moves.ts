import type { Operation } from '../checks/judge/reported.ts';

export type Verb = Operation['verb'] | 'search' | 'min' | 'max' | 'peek';

/** One operation of a test. */
export interface Move<Key = number> {
  readonly verb: Verb;
  readonly key?: Key;
}

export type Moves = readonly Move[];

export const inserts = (keys: readonly number[]): Move[] => keys.map((key) => ({ verb: 'insert', key }));
export const takesKey = (verb: Verb): boolean => verb === 'insert' || verb === 'delete' || verb === 'search';
export const isQuery = (verb: Verb): boolean => verb !== 'insert' && verb !== 'delete' && verb !== 'extract';

/** As it would be typed in the Operation box. */
export const movesText = (moves: readonly Move<number | string>[]): string =>
  moves.map(({ verb, key }) => `${verb} ${key ?? ''}`.trim()).join('; ');

/**
 * Every round begins with these, which show how the program's objects are to be read. The first needs no rotation, and
 * the second changes the root. No key could be taken for a height, a size or an index.
 */
export const PROBES: readonly Moves[] = [inserts([41, 23, 67, 12, 35, 58, 79]), inserts([12, 23, 35, 41, 58])];
export const PROBE_KEYS: ReadonlySet<unknown> = new Set(PROBES[0].map(({ key }) => key));
