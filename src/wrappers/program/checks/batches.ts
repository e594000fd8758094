import { fieldName } from '../../../core/field-roles.ts';
import type { Key } from '../../../core/trees/key.ts';
import { argumentsOf, type Call } from '../trace/history.ts';
import { type Field, isThing } from '../trace/thing.ts';
import { listOf } from './judge/faults.ts';
import type { KeyChange } from './judge/key-change.ts';
import { nodesIn, type ReportedTree } from './judge/reported.ts';
import { keyIn } from './keys.ts';
import type { Subject } from './subjects.ts';

// A call such as `insert(*keys)` hands its keys on one by one. Those inner calls are judged, but they do not show a key
// that was never handed on.

const BATCH = /^(?:(insert|add|push)|delete|remove)(?:all|many|multiple|keys|values|items|list)?$/;

/** A key may be given as text and stored as a number, or negated. */
const spellingOf = (key: Key): string => String(key).replace(/^-/, '');
const keysIn = (tree: ReportedTree): Key[] => nodesIn(tree).flatMap(({ keys }) => keys);

/** Of `calls`, those that were given a list of keys to insert or delete, and passed some of them over. */
export function unfinishedBatches<Deed extends Subject & { call: Call; change: KeyChange }>(
  calls: readonly Call[],
  effectOf: (call: Call) => Deed | undefined,
  path: readonly Field[],
): Deed[] {
  const working = new Set<string>();
  const unfinished: Deed[] = [];
  for (const call of calls) {
    const [name, isInsert] = BATCH.exec(fieldName(call.name)) ?? [];
    const deed = name && call.end !== undefined ? effectOf(call) : undefined;
    if (!deed || deed.isFull) continue;
    // A further argument, such as a range, may choose among the keys.
    const [list, ...others] = argumentsOf(call).filter((value) => value !== deed.argument && value !== null);
    if (!isThing(list) || !list.isSequence || others.length > 0) continue;
    const given = list.itemsAt(call.start).flatMap((item) => keyIn(item, path, call.start) ?? []);
    const done = new Set((isInsert ? deed.change.added : deed.change.removed).map(spellingOf));
    const rest = given.filter((key) => !done.has(spellingOf(key)));
    if (rest.length < given.length) working.add(call.name);
    const held = new Set(rest.length > 0 ? keysIn(deed.after.tree).map(spellingOf) : []);
    const missed = rest.filter((key) => held.has(spellingOf(key)) !== Boolean(isInsert));
    if (missed.length > 0)
      unfinished.push({ ...deed, missed: `it did not ${isInsert ? 'add' : 'remove'} ${listOf(missed)}` });
  }
  return unfinished.filter(({ call }) => working.has(call.name));
}
