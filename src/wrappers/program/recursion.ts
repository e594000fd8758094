import { shortened } from '../../core/text.ts';
import type { Drawn } from './shapes/shape.ts';
import type { Structure, TracedRun } from './shapes/structure.ts';
import { type Call, endOf, lastTime, stackOf } from './trace/history.ts';
import { type Field, isThing, type Value } from './trace/thing.ts';

// Shows recursion on the tree itself. A walk is an outermost call of a function that calls itself on nodes, with all
// the calls inside it. Each of those is at a node: the one that it was given, in whichever parameter changes from call
// to call. What a walk leaves on the nodes stays until the next walk begins, or the tree changes.

/** Functions that call each other in a longer circle than this are not seen to recur. */
const LONGEST_CIRCLE = 4;
/** A function that has recurred so often without a node is not about the tree. */
const MOST_TRIES = 50;
const LONGEST_RESULT = 12;
const VISITED = '✓';

/** Finds the node that a value stands for. */
type NodeOf = (value: Value) => Drawn | undefined;

interface Walk {
  /** The index of its first call. */
  readonly first: number;
  readonly start: number;
  readonly end: number;
  visits?: Visits;
}

interface Visits {
  /** What each call is at. */
  readonly places: ReadonlyMap<Call, readonly Value[]>;
  /** The calls that leave a mark at each place, in the order in which they began. */
  readonly calls: ReadonlyMap<Value, readonly Call[]>;
  readonly hasResults: boolean;
  /** The time at which the tree next changes. */
  readonly until: number;
}

function givenTo({ variables, parameters, start }: Call): Map<Field, Value> {
  const given = new Map<Field, Value>();
  const note = (name: Field, value: Value): unknown =>
    (name === 'this' || parameters.includes(name as string)) && given.set(name, value);
  variables.eachWrite(note, start, start);
  return given;
}

/** The nearest call above that is of the same function, and those between the two. */
function circleOf(call: Call): Call[] {
  const circle: Call[] = [];
  for (let at = call.caller; at?.caller && circle.length < LONGEST_CIRCLE; at = at.caller) {
    circle.push(at);
    if (at.name === call.name && at.kind === call.kind) return circle;
  }
  return [];
}

export class Recursion {
  readonly #run: TracedRun;
  readonly #structure: Structure;
  readonly #isPlace: (value: Value) => boolean;
  /** For the name of each function that recurs, those of the functions in its circle. */
  readonly #circles = new Map<string, Set<string>>();
  readonly #walks: Walk[] = [];
  readonly #results = new Map<Call, string>();

  /** `isPlace` says whether a value may stand for a node. */
  constructor(run: TracedRun, structure: Structure, isPlace: (value: Value) => boolean) {
    [this.#run, this.#structure, this.#isPlace] = [run, structure, isPlace];
    const { history } = run;
    const tries = new Map<string, number>();
    for (const call of history.calls) {
      const { name, kind } = call;
      if (kind === 'anonymous' || this.#circles.has(name) || (tries.get(name) ?? 0) > MOST_TRIES) continue;
      const circle = circleOf(call);
      if (circle.length === 0) continue;
      tries.set(name, (tries.get(name) ?? 0) + 1);
      const above = circle[circle.length - 1];
      if ([...givenTo(above).values()].some(isPlace) || this.#madeBy(above).length > 0)
        this.#circles.set(name, new Set(circle.flatMap((each) => (each.kind === 'anonymous' ? [] : each.name))));
    }
    for (const [first, call] of this.#circles.size > 0 ? history.calls.entries() : [])
      if (call.start > (this.#walks.at(-1)?.end ?? -1) && this.#circles.has(call.name))
        this.#walks.push({ first, start: call.start, end: endOf(call, history) });
  }

  /** The nodes at which the calls in progress are, the innermost first. */
  pathAt(time: number, nodeOf: NodeOf): Drawn[] {
    const walk = this.#walkAt(time);
    if (!walk || time > walk.end) return [];
    const { places } = this.#visitsOf(walk);
    const stack = stackOf(this.#run.history.callAt[time]).reverse();
    return stack.flatMap((call) => places.get(call.continues ?? call) ?? []).flatMap((place) => nodeOf(place) ?? []);
  }

  /** What each node shows: that its call has returned, or what. A node that is still to come has blanks, to keep its room. */
  badgesAt(time: number, nodeOf: NodeOf): Map<Drawn, string> {
    const badges = new Map<Drawn, string>();
    const walk = this.#walkAt(time);
    if (!walk) return badges;
    const { calls, hasResults, until } = this.#visitsOf(walk);
    const { wording, history } = this.#run;
    // The last picture is of the tree, so ticks alone do not stay on it.
    if (time >= until || (time === lastTime(history) && !hasResults)) return badges;
    const textOf = (call: Call): string => {
      const { result = null, end } = call;
      if (!hasResults || end === undefined) return VISITED;
      if (!this.#results.has(call)) this.#results.set(call, shortened(wording.value(result, end, 1), LONGEST_RESULT));
      return `↑${this.#results.get(call)}`;
    };
    for (const [place, visits] of calls) {
      const node = nodeOf(place);
      if (!node) continue;
      const latest = visits.findLast(({ end = Infinity }) => end <= time);
      badges.set(node, (latest ? textOf(latest) : '').padEnd(textOf(visits[0]).length, '\u00a0'));
    }
    return badges;
  }

  #walkAt(time: number): Walk | undefined {
    return this.#walks.findLast(({ start }) => start <= time);
  }

  /** A call that builds a subtree is at the node that it makes. */
  #madeBy({ result, start }: Call): Value[] {
    return isThing(result) && result.born >= start && this.#isPlace(result) ? [result] : [];
  }

  #visitsOf(walk: Walk): Visits {
    if (walk.visits) return walk.visits;
    const { calls: all } = this.#run.history;
    const names = this.#circles.get(all[walk.first].name) as Set<string>;
    const inside: Call[] = [];
    for (let at = walk.first; all[at]?.start <= walk.end; at++) if (names.has(all[at].name)) inside.push(all[at]);
    const places = this.#placesOf(inside);
    const placed = inside.filter((call) => places.get(call)?.length);
    // An insert or a delete goes down one path and changes it. The lit path tells all of that.
    const isOnePath = placed.every((call, at) => at === 0 || call.start <= (placed[at - 1].left ?? Infinity));
    const calls = new Map<Value, Call[]>();
    for (const call of isOnePath && this.#nextChange(walk.start) <= walk.end ? [] : placed)
      for (const place of places.get(call) ?? []) if (!calls.get(place)?.push(call)) calls.set(place, [call]);
    const says = (call: Call): boolean =>
      (call.result ?? null) !== null && !places.get(call)?.includes(call.result ?? null);
    // A function that gives back its node only at times, as a search does, says something by that.
    const isNone = ({ result }: Call): boolean => result === null;
    const hasResults = placed.some(says) || (placed.some(isNone) && placed.some(({ result }) => isThing(result)));
    walk.visits = { places, calls, hasResults, until: this.#nextChange(walk.end) };
    return walk.visits;
  }

  #placesOf(calls: readonly Call[]): Map<Call, Value[]> {
    const given = new Map(calls.map((call) => [call, givenTo(call)]));
    const changing = new Set<string>();
    for (const [call, values] of given) {
      const above = circleOf(call).at(-1);
      const before = above && given.get(above.continues ?? above);
      for (const [name, value] of before ? values : [])
        if (before?.get(name) !== value) changing.add(`${call.name} ${name}`);
    }
    const movedIn = (call: Call | undefined): Value[] =>
      [...(given.get(call as Call) ?? [])].flatMap(([name, value]) =>
        changing.has(`${call?.name} ${name}`) ? [value] : [],
      );
    const places = new Map<Call, Value[]>();
    for (const [call, values] of given) {
      const [moved, before] = [movedIn(call), movedIn(circleOf(call).at(-1))];
      // A node that is handed down, as a parent is, is not visited again.
      const fresh = moved.filter((value) => !isThing(value) || !before.includes(value));
      const nodes = (moved.length > 0 ? fresh : [...values.values()]).filter(this.#isPlace);
      // Two trees may be walked side by side, but a second number is likelier to be a depth or a bound.
      const at = moved.length > 0 && nodes.every(isThing) ? nodes : nodes.slice(0, 1);
      places.set(call, at.length > 0 ? at : this.#madeBy(call));
    }
    return places;
  }

  #nextChange(after: number): number {
    const { changed, changedUpTo } = this.#run.history;
    for (let [time, at] = [after + 1, changedUpTo[after]]; time < changedUpTo.length; time++)
      for (; at < changedUpTo[time]; at++) if (this.#structure.concerns(changed[at])) return time;
    return Infinity;
  }
}
