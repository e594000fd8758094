import { fieldName } from '../../../core/field-roles.ts';
import { compareKeys, type Key } from '../../../core/trees/key.ts';
import type { Found, TracedRun } from '../shapes/structure.ts';
import { argumentsOf, type Call, changedBetween, endOf, stackOf } from '../trace/history.ts';
import { isThing, type Value } from '../trace/thing.ts';
import { unfinishedBatches } from './batches.ts';
import { type KeyChange, keyChange, sizeOf } from './judge/key-change.ts';
import { nodesIn, type Operation, type ReportedTree } from './judge/reported.ts';
import { keyIn } from './keys.ts';
import type { KeyReader } from './snapshots.ts';
import type { Subject, Subjects } from './subjects.ts';

// Tells what each call is, from the top level down. A function is an insert if its calls add the key that they are
// given, and a delete if they remove it. Its name decides only where what it does is no guide, as when it does nothing.
// What an insert or a delete calls is its own affair. Any other function is looked into.

/** An outermost insert or delete, or else an outermost call that changed the tree and holds no such call. */
export interface Deed extends Subject {
  readonly call: Call;
  readonly change: KeyChange;
  readonly operation?: Operation;
  /** A `build` must leave a right tree. A `rotation`, a `sift` and a `sort` need not. */
  readonly kind?: 'build' | 'rotation' | 'sift' | 'sort';
  /** Why its keys cannot be judged in full. */
  readonly gap?: string;
  /** The key is only a part of what it was given. */
  readonly isPartial?: boolean;
  /** It was given several keys, and this says which of them it passed over. */
  readonly missed?: string;
}

type Verb = Operation['verb'];
/** `place` is that of the key among the values that a call is given. */
type Role = { readonly verb: Verb; readonly place?: number; readonly sign?: number; readonly isUnsure?: boolean };

const named = (verbs: string): RegExp =>
  new RegExp(
    `^(?:bst|avl|rbt?|b?tree|(?:min|max)?heap)*(?:${verbs})(?:node|key|val|value|item|element|data|rec\\w*|iter\\w*|helper|util)?$`,
  );
const NAMES: readonly [Verb, RegExp][] = [
  ['insert', named('insert|add|push|put|enqueue|offer')],
  ['extract', named('(?:extract|pop|poll|dequeue)(?:min|max)?|(?:del|delete|remove)(?:min|max|top|root)(?:imum)?')],
  ['delete', named('delete|remove|erase|discard')],
];
const verbOf = ({ name }: Call): Verb | undefined => NAMES.find(([, names]) => names.test(fieldName(name)))?.[0];
const functionOf = ({ name, parameters }: Call): string => `${name}(${parameters})`;
/** A key may be given as text and stored as a number. */
const isAmong = (key: Key | undefined, keys: readonly Key[]): boolean =>
  key !== undefined && keys.some((each) => String(each) === String(key) || compareKeys(each, key) === 0);

function inOrder(tree: ReportedTree): string {
  const keys: Key[] = [];
  for (let [at, above] = [tree, [] as NonNullable<ReportedTree>[]]; at || above.length > 0; ) {
    for (; at; at = at.children[0]) above.push(at);
    const node = above.pop();
    keys.push(...(node?.keys ?? []));
    at = node?.children[1] ?? null;
  }
  return keys.join();
}

export function deedsOf(run: TracedRun, { structure, shape }: Found, subjects: Subjects, { path }: KeyReader): Deed[] {
  const { history, settings } = run;
  const isHeap = settings.check === 'heap';
  const concerning = [0];
  for (const thing of history.changed)
    concerning.push((concerning.at(-1) as number) + Number(structure.concerns(thing)));
  const writes = (call: Call): boolean =>
    concerning[history.changedUpTo[endOf(call, history)]] > concerning[history.changedUpTo[call.start]];
  // A delete of the root may write to nothing, and so may a faulty insert.
  const callees = new Map<Call, Call[]>();
  const matter = new Set<Call>();
  for (const call of history.calls.toReversed()) {
    const caller = call.caller?.continues ?? call.caller;
    const returnsOther = isThing(call.result) && structure.concerns(call.result);
    if (!caller || !(matter.has(call) || writes(call) || returnsOther || verbOf(call))) continue;
    matter.add(caller);
    if (!callees.get(caller)?.push(call)) callees.set(caller, [call]);
  }
  for (const calls of callees.values()) calls.reverse();

  const effects = new Map<Call, Deed | undefined>();
  function effectOf(call: Call): Deed | undefined {
    if (!effects.has(call)) {
      const subject = subjects.of(call);
      effects.set(call, subject && { ...subject, call, change: keyChange(subject.before.tree, subject.after.tree) });
    }
    return effects.get(call);
  }

  /** For each argument, the key that it is or holds. */
  const keysGiven = ({ call, argument }: Pick<Deed, 'call' | 'argument'>): (Key | undefined)[] =>
    argumentsOf(call).map((value: Value) => {
      const isRest = isThing(value) && value.isSequence && value.at(call.start).size === 1;
      return value === argument ? undefined : keyIn(isRest ? value.at(call.start).get(0) : value, path, call.start);
    });

  /** It only hands keys on to inserts and deletes, or works through several. */
  function isDriving({ call, change: { added, removed } }: Deed): boolean {
    const inner = (callees.get(call) ?? []).filter(
      (each) => each.kind !== 'constructor' && (writes(each) || verbOf(each)),
    );
    const operations = inner.filter(verbOf);
    const mendsNodes = (after: Call): boolean =>
      changedBetween(history, endOf(after, history), endOf(call, history)).some((thing) => shape.isNode(thing));
    if (!verbOf(call))
      return (
        operations.length > 1 ||
        (operations.length === 1 && inner.at(-1) === operations[0] && !mendsNodes(operations[0]))
      );
    const keys = added.length > 1 ? added : removed;
    const holdsSeveral = (value: Value): boolean =>
      isThing(value) &&
      value.isSequence &&
      value !== effectOf(call)?.argument &&
      value.itemsAt(call.start).filter((item) => isAmong(keyIn(item, path, call.start), keys)).length > 1;
    return (
      keys.length > 1 &&
      (argumentsOf(call).some(holdsSeveral) || new Set(operations.map(functionOf)).size < operations.length)
    );
  }

  function roleOf(calls: readonly Call[]): Role | undefined {
    const [first] = calls;
    const name = verbOf(first);
    if (first.kind === 'constructor') return undefined;
    const deeds = calls.flatMap((call) => effectOf(call) ?? []);
    if (deeds.length === 0 || deeds.some(isDriving)) return undefined;
    const changing = deeds.filter(({ change }) => change.added.length + change.removed.length > 0);
    // A function that only makes a node leaves it to its caller to put that in.
    if (!name && deeds.every(({ call, isGiven }) => !isGiven && isThing(call.result) && call.result.born > call.start))
      return undefined;
    const given = changing.map(keysGiven);
    let best: Role & { votes: number } = { verb: 'insert', votes: 0 };
    // A max-heap is often a min-heap of negated keys.
    for (const sign of isHeap ? [1, -1] : [1]) {
      for (const verb of name === 'insert' ? (['insert', 'delete'] as const) : (['delete', 'insert'] as const)) {
        for (const place of first.parameters.keys()) {
          const votes = changing.filter(({ change: { added, removed } }, at) => {
            const key = sign < 0 ? -Number(given[at][place]) || 0 : given[at][place];
            if (verb === 'delete') return isAmong(key, removed) && (name || added.length === 0);
            // To raise or lower a key of a heap is no insert.
            return isAmong(key, added) && (name || (added.length === 1 && !(isHeap && removed.length === 1)));
          }).length;
          if (votes > best.votes) best = { verb, place, sign, votes };
        }
      }
    }
    // A heap's delete may be given an index, which some key may happen to equal.
    const needed = isHeap && best.verb === 'delete' ? changing.length : name ? 1 : changing.length / 2;
    if (best.votes > 0 && best.votes >= needed) return best;

    const place = keysGiven(deeds[0]).findIndex((key) => key !== undefined);
    const takeOne = changing.filter(({ change }) => change.removed.length === 1 && change.added.length === 0);
    if (!name || name === 'extract' || (name === 'delete' && (place < 0 || isHeap))) {
      const handsOn = ({ call, change }: Deed): boolean =>
        (callees.get(call) ?? []).some((each) => keysGiven({ call: each }).some((key) => isAmong(key, change.removed)));
      const isShown =
        2 * takeOne.length > changing.length && (name || isHeap || (place < 0 && !takeOne.every(handsOn)));
      const isTold = name && (changing.length > 0 ? name === 'extract' || isHeap : deeds[0].isGiven && isHeap);
      return isShown || isTold ? { verb: place < 0 ? 'extract' : 'delete' } : undefined;
    }
    // The program's queue or set may have an `add` too.
    const isAboutTree =
      changing.length > 0 || (place >= 0 && (deeds[0].isGiven || /insert|delete/.test(fieldName(first.name))));
    if (!isAboutTree || (changing.length === 0 && argumentsOf(first).every(isThing))) return undefined;
    const stored = changing[0]?.change.added[0] ?? changing[0]?.change.removed[0];
    const isAlike = stored === undefined || typeof stored === typeof keysGiven(deeds[0])[place];
    const addsOne = changing.length > 0 && changing.every(({ change }) => change.added.length === 1);
    return isAlike && place >= 0 && !(name === 'insert' && addsOne)
      ? { verb: name, place }
      : { verb: name, isUnsure: true };
  }

  function operationDeed(deed: Deed, { verb, place, sign = 1, isUnsure }: Role): Deed {
    const given = place === undefined ? undefined : keysGiven(deed)[place];
    const { added, removed } = deed.change;
    const signed = sign < 0 ? -Number(given) || 0 : given;
    const key = [...added, ...removed].find((each) => isAmong(signed, [each])) ?? signed;
    const name = fieldName(deed.call.name);
    const end = isHeap ? 'top' : /min/.test(name) ? 'least' : /max/.test(name) ? 'greatest' : undefined;
    // Tuples that begin alike are one key to us, so the one that was given may well be absent.
    const isPartial =
      verb === 'delete' &&
      removed.length === 0 &&
      typeof path.at(-1) === 'number' &&
      isThing(argumentsOf(deed.call)[place ?? 0]);
    const gap =
      isUnsure || (place !== undefined && key === undefined) ? 'was given no key that could be told' : undefined;
    return { ...deed, isPartial, operation: { verb, key, end: verb === 'extract' ? end : undefined }, gap };
  }

  /** It is given an index. A build is given at most the length. */
  const isSift = ({ call, before }: Deed): boolean =>
    argumentsOf(call).some((value) => typeof value === 'number' && value < sizeOf(before.tree));

  function kindOf(deed: Deed): Deed['kind'] {
    const { call, before, after, change } = deed;
    const keepsKeys = change.added.length + change.removed.length === 0;
    if (!isHeap) return keepsKeys && inOrder(before.tree) === inOrder(after.tree) ? 'rotation' : undefined;
    const keys = nodesIn(after.tree).map((node) => node.keys[0]);
    const isSorted = [1, -1].some((sign) => keys.every((key, at) => !at || sign * compareKeys(keys[at - 1], key) <= 0));
    if (stackOf(call).some((each) => /sort/.test(fieldName(each.name)))) return 'sort';
    if (keepsKeys && isSift(deed)) return 'sift';
    if (keepsKeys && isSorted) return 'sort';
    // A constructor that sifts what it is given builds a heap.
    return call.kind === 'constructor' && callees.get(call)?.some((each) => each.kind === 'function' && writes(each))
      ? 'build'
      : undefined;
  }

  const roles = new Map<string, Role | undefined>();
  const deeds: Deed[] = [];
  const holders = new Set<Call>([history.calls[0]]);
  const others: Call[] = [];
  for (let level = callees.get(history.calls[0]) ?? []; level.length > 0; ) {
    const byFunction = new Map<string, Call[]>();
    for (const call of level)
      if (!byFunction.get(functionOf(call))?.push(call)) byFunction.set(functionOf(call), [call]);
    // Going through time in order is much the quickest.
    for (const call of level) if (!roles.has(functionOf(call)) || roles.get(functionOf(call))) effectOf(call);
    for (const [name, calls] of byFunction) if (!roles.has(name)) roles.set(name, roleOf(calls));
    level = level.flatMap((call) => {
      const role = roles.get(functionOf(call));
      const deed = role || (isHeap && /build|heapify|makeheap/.test(fieldName(call.name))) ? effectOf(call) : undefined;
      const isBuild =
        !role && deed && !isSift(deed) && !/up|down/.test(fieldName(call.name)) && !callees.get(call)?.some(verbOf);
      if (deed && (role || isBuild)) {
        deeds.push(role ? operationDeed(deed, role) : { ...deed, kind: 'build' });
        for (let at = call.caller; at && !holders.has(at); at = at.caller) holders.add(at.continues ?? at);
        return [];
      }
      if (!role) others.push(call);
      return role ? [] : (callees.get(call) ?? []);
    });
  }
  // The driving code is no one deed, and neither is what holds one. `others` has callers before those that they call.
  for (const call of others) if (call.isDriver) holders.add(call);
  for (const call of others.sort((a, b) => a.start - b.start)) {
    const isOutermost = !holders.has(call) && holders.has(call.caller?.continues ?? (call.caller as Call));
    const deed = isOutermost && writes(call) ? effectOf(call) : undefined;
    if (deed && deed.before.tree !== deed.after.tree) deeds.push({ ...deed, kind: kindOf(deed) });
  }
  // A batch comes after the calls that it made.
  const timeOf = ({ call, missed }: Deed): number => (missed ? endOf(call, history) : call.start);
  return [...deeds, ...unfinishedBatches(others, effectOf, path)].sort((a, b) => timeOf(a) - timeOf(b));
}
