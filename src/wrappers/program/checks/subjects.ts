import { fieldName, shownName, suggests } from '../../../core/field-roles.ts';
import { type HeapList, heapCells, heapOf } from '../shapes/arrays.ts';
import { forestOf } from '../shapes/forest.ts';
import { type Holding, lookUp, variablesOf, withContents } from '../shapes/holdings.ts';
import type { ObjectShape } from '../shapes/objects.ts';
import { largestOf, type Tree } from '../shapes/shape.ts';
import { type Found, finalTrees, type TracedRun } from '../shapes/structure.ts';
import { argumentsOf, type Call, endOf, lastTime, receiverOf, stackOf } from '../trace/history.ts';
import { type Field, isThing, type Thing, type Value } from '../trace/thing.ts';
import { sizeOf } from './judge/key-change.ts';
import type { ReportedTree } from './judge/reported.ts';
import { guessKey, type KeyGuess } from './keys.ts';
import { HeapSnapshots, type KeyReader, NodeSnapshots, reportedFrom } from './snapshots.ts';

// Finds the tree that a call works on, as it found it and as it left it.

export interface State {
  readonly tree: ReportedTree;
  draw(): Tree | undefined;
  /** What a heap holds, with its top first. */
  items?(): Value[];
}

export interface Subject {
  readonly before: State;
  readonly after: State;
  /** The call was handed the tree, or what holds it. */
  readonly isGiven: boolean;
  /** The argument that is the tree, and so is no key. */
  readonly argument?: Value;
  /** The heap has no room for another key. */
  readonly isFull?: boolean;
}

export interface Subjects {
  of(call: Call): Subject | undefined;
  /** The tree as it last stood. */
  last(): State;
}

/** `root = insert(root, 5)` stores its result one step after the call returns. */
const storedAt = ({ history }: TracedRun, call: Call): number => Math.min(endOf(call, history) + 1, lastTime(history));
const givenTo = (call: Call): Value[] => [receiverOf(call) ?? [], argumentsOf(call)].flat();
const holdingsOf = (values: readonly (Value | undefined)[]): Holding[] =>
  values.filter(isThing).map((thing) => ({ thing, name: '' }));

function linkedSubjects(run: TracedRun, found: Found, shape: ObjectShape, keys: KeyReader): Subjects {
  const { wording, settings } = run;
  const snapshots = new NodeSnapshots(run, shape, keys);
  const isNode = (value: Value | undefined): value is Thing => isThing(value) && shape.isNode(value);
  const stateOf = (root: Value | undefined, time: number, name = ''): State => ({
    tree: snapshots.at(root, time),
    draw: () => (isNode(root) ? forestOf([{ thing: root, name }], shape, time, wording)[0] : undefined),
  });
  const nodesFrom = (holdings: Holding[], time: number): Holding[] =>
    withContents(holdings, time, isNode).filter(({ thing, holder }) => holder && isNode(thing));

  /** Of the places that hold a node before or after the call: one that changed, then one called root, then the largest. */
  function likeliest(call: Call, holdingsAt: (time: number) => Holding[], isGiven: boolean): Subject | undefined {
    const end = endOf(call, run.history);
    // A variable that takes an old node from a call, as from a search, is no tree that the call changed.
    const stored = isGiven || (resultOf(call)?.born ?? 0) > call.start ? storedAt(run, call) : end;
    const places = [...holdingsAt(call.start), ...holdingsAt(stored)].filter(
      ({ holder, field }, at, all) =>
        !holder?.isSequence && all.findIndex((each) => each.holder === holder && each.field === field) === at,
    );
    const valueAt = ({ holder, field }: Holding, time: number) => holder?.at(time).get(field as Field);
    const befores = places.map((place) => stateOf(valueAt(place, call.start), call.start));
    let [best, most]: [Subject | undefined, number] = [undefined, -1];
    for (const [at, place] of places.entries()) {
      const [before, after] = [befores[at], stateOf(valueAt(place, stored), end, isGiven ? '' : place.name)];
      const isRoot = /^root(?:node)?$/.test(fieldName(place.field as Field)) && place.holder?.kind !== 'variables';
      const size = Math.max(sizeOf(before.tree), sizeOf(after.tree));
      const weight = (before.tree === after.tree ? 0 : 1e9) + (isRoot ? 2e9 : 0) + size;
      if (weight > most) [best, most] = [{ before, after, isGiven }, weight];
    }
    return best;
  }

  /** The call is given the root, and may give back the new one. */
  function throughArgument(call: Call, root: Thing | null, outer: readonly Holding[]): Subject {
    const [end, stored] = [endOf(call, run.history), storedAt(run, call)];
    // A variable may lag behind the root, where nodes know their parents.
    const first = snapshots.topOf(root, call.start);
    const before = stateOf(first, call.start);
    const subject = (top: Value | undefined): Subject => ({
      before,
      after: stateOf(first === root && top !== root ? top : snapshots.topOf(top, end), end),
      isGiven: true,
      argument: root,
    });
    for (const { thing, holder, field } of outer) {
      const now = thing === root ? holder?.at(stored).get(field as Field) : root;
      if (now !== root && now !== undefined) return subject(now);
    }
    const result = resultOf(call);
    if (!result) return subject(root);
    const [same, returned] = [subject(root), subject(result)];
    const isUntouched = same.after.tree === before.tree;
    const isGone = argumentsOf(call).some((each) => !isThing(each) && each === before.tree?.keys[0]);
    const isTop = sizeOf(returned.after.tree) > sizeOf(same.after.tree);
    return isTop || (isUntouched && (result.born > call.start || isGone)) ? returned : same;
  }

  /** A root may come back together with something else. */
  function resultOf({ result, end = 0 }: Call): Thing | undefined {
    return (isThing(result) && !shape.isNode(result) ? [...result.at(end).values()] : [result]).find(isNode);
  }

  function of(call: Call): Subject | undefined {
    const given = givenTo(call);
    const held = likeliest(call, (time) => nodesFrom(holdingsOf(given), time), true);
    if (held && (held.before.tree !== held.after.tree || !given.some(isNode))) return held;
    // The call's own variables count if it shares them with a function round it.
    const shared = [...call.variables.at(call.start).keys()].filter((name) => !call.parameters.includes(String(name)));
    const outerAt = (time: number): Holding[] => {
      const own = variablesOf([call], time).filter(({ field }) => shared.includes(field as Field));
      return nodesFrom([...variablesOf(stackOf(call.caller as Call), time), ...own], time);
    };
    const root = given.find((each) => isNode(each) || (each === null && resultOf(call))) as Thing | null | undefined;
    // A lone node may be the one to insert or delete.
    const outer = root === undefined || given.length === 1 ? likeliest(call, outerAt, false) : undefined;
    if (root === undefined) return outer;
    const own = throughArgument(call, root, outerAt(call.start));
    if (held && own.before.tree === own.after.tree) return held;
    const sizeIn = ({ before, after }: Subject): number => Math.max(sizeOf(before.tree), sizeOf(after.tree));
    return outer && outer.before.tree !== outer.after.tree && sizeIn(outer) > sizeIn(own) ? outer : own;
  }

  /** Where a variable is named, the calls on other trees are none of our business. */
  function isChosen(call: Call, { before, after }: Subject): boolean {
    const time = storedAt(run, call);
    const chosen = lookUp(settings.variable, stackOf(call), time);
    if (chosen === undefined) return true;
    const ids = withContents(holdingsOf([chosen]), time, isNode).map(({ thing }) => thing.id as number | string);
    return after.tree
      ? ids.includes(after.tree.id)
      : before.tree !== null && !ids.some((id) => isNode(run.history.things[id as number]));
  }

  return {
    of(call) {
      const subject = of(call);
      return subject && (!settings.variable || isChosen(call, subject)) ? subject : undefined;
    },
    last() {
      const [tree] = finalTrees(found, run);
      return stateOf(tree?.root.thing, found.time, tree?.name);
    },
  };
}

function heapSubjects(run: TracedRun, found: Found, heap: HeapList, keys: KeyReader): Subjects {
  const snapshots = new HeapSnapshots(keys);
  const field = heap.holder && heap.name.slice(heap.name.lastIndexOf('.') + 1);
  const keyText = found.shape.keyText.bind(found.shape);
  const stateOf = (list: HeapList, time: number): State => ({
    tree: snapshots.at(list, time),
    items: () => heapCells(list, time),
    draw: () => heapOf({ ...list, time, wording: run.wording, keyText }, list)[0],
  });
  const listIn = (holder: Thing | undefined, time: number): Value | undefined =>
    [...(holder?.at(time) ?? [])].find(([name]) => shownName(name) === field)?.[1];
  return {
    of(call) {
      const [given, end] = [givenTo(call), endOf(call, run.history)];
      const near = withContents(holdingsOf(given), end, ({ isSequence }) => isSequence).map(({ thing }) => thing);
      const own = field ? near.find((thing) => thing.family === heap.holder?.family) : undefined;
      const isLike = (thing: Thing): boolean => thing.kind === 'list' && thing.lastWritten(end) > call.start;
      const argument = field ? undefined : (near.find((thing) => thing === heap.thing) ?? near.find(isLike));
      const holder = own ?? heap.holder;
      if (run.settings.variable && (holder !== heap.holder || (argument ?? heap.thing) !== heap.thing))
        return undefined;
      const [before, after] = [call.start, end].map((time): State => {
        const thing =
          argument ??
          (field
            ? (listIn(holder, time) ?? listIn(holder, storedAt(run, call)))
            : (lookUp(heap.name, stackOf(call), time) ?? heap.thing));
        return isThing(thing) ? stateOf({ ...heap, thing, holder }, time) : { tree: null, draw: () => undefined };
      });
      const isFull = [...(holder?.at(end) ?? [])].some(
        ([name, room]) => /^max|cap|limit/.test(fieldName(name)) && Number(room) - heap.first <= sizeOf(before.tree),
      );
      return { before, after, isGiven: !!(own ?? argument), argument, isFull };
    },
    last: () => stateOf(heap, found.time),
  };
}

/** Nested lists, and what a wrapper class gives, are read whole each time. */
function drawnSubjects(run: TracedRun, found: Found): Subjects {
  const known = new Map<string, ReportedTree>();
  const stateOf = (given: Tree | undefined, time: number): State => {
    // An empty list is an empty tree.
    const drawn = given?.root.thing?.at(time).size === 0 ? undefined : given;
    const outline = JSON.stringify(
      drawn?.nodes.map(({ label, color, children }) => [label, color, children.map(Boolean)]),
    );
    if (!known.has(outline)) known.set(outline, reportedFrom(drawn));
    return { tree: known.get(outline) ?? null, draw: () => drawn };
  };
  const at = (call: Call, time: number): State =>
    stateOf(largestOf(found.structure.treesAt(time, stackOf(call))), time);
  return {
    of: (call) => ({ before: at(call, call.start), after: at(call, storedAt(run, call)), isGiven: false }),
    last: () => stateOf(finalTrees(found, run)[0], found.time),
  };
}

export function subjectsOf(run: TracedRun, found: Found, keys: KeyReader): Subjects {
  if (found.heap) return heapSubjects(run, found, found.heap, keys);
  return found.structure.isLinked ? linkedSubjects(run, found, found.shape, keys) : drawnSubjects(run, found);
}

/** What the trees of this run may be ordered by. */
export function keyOfRun(run: TracedRun, { heap, shape, structure }: Found): KeyGuess {
  const items: Value[] = [];
  const gather = (list: Value | undefined, from = 0): void => {
    if (isThing(list)) list.eachWrite((at, item) => item !== null && Number(at) >= from && items.push(item));
  };
  if (heap) gather(heap.thing, heap.first);
  for (const node of structure.isLinked ? shape.nodes : []) {
    if (run.settings.check !== 'b-tree' || !shape.keysOf(node, lastTime(run.history))) items.push(node);
    else node.eachWrite((field, list) => field === shape.planFor(node).labels[0] && gather(list));
  }
  if (!heap && !structure.isLinked) items.push(0);
  const isPart = (thing: Thing, field: Field): boolean =>
    !shape.isNode(thing) ||
    shape.planFor(thing).labels.includes(field) ||
    shape.planFor(thing).span?.includes(field) ||
    (suggests('upkeep', fieldName(field)) && /rank|level|order/.test(fieldName(field)));
  // Unused cells of a list of fixed length hold a number, whatever the items are.
  return guessKey(run, items.some(isThing) ? items.filter(isThing) : items, isPart);
}
