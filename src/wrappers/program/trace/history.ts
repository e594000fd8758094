import { isThing, type Thing, type Value } from './thing.ts';

export const CALL_KINDS = ['function', 'constructor', 'anonymous'] as const;

/** One call of one of the program's functions, or the top level. */
export interface Call {
  readonly name: string;
  readonly kind: (typeof CALL_KINDS)[number];
  readonly parameters: readonly string[];
  readonly variables: Thing;
  readonly caller?: Call;
  /** The line of the caller from which it was made. */
  readonly callLine: number;
  /** It is the top level, a `main` called from there, or a nameless function of theirs, such as the body of a `forEach`. */
  readonly isDriver: boolean;
  /** A generator that goes on is a new stretch on the stack, but the same call as this one. */
  readonly continues?: Call;
  /** The times of its first step and, if it returned, of the step at which it did. */
  readonly start: number;
  end?: number;
  result?: Value;
  /** The time of its last step, if it returned, paused or raised an error. */
  left?: number;
}

export type Happening =
  { readonly kind: 'return' | 'yield'; readonly value: Value } | { readonly kind: 'raise'; readonly text: string };

/** Why a program did not reach its end. */
export interface Failure {
  readonly text: string;
  /** It is 0 if no line is to blame. */
  readonly line: number;
}

/** All that a run did. A step is a moment between two lines, and its index is called a time. There is at least one. */
export interface RunHistory {
  readonly things: readonly Thing[];
  /** They are in the order in which they began, and the first is the top level. */
  readonly calls: readonly Call[];
  /** For each time: the innermost call, the line that has just run, and the line that is next. 0 stands for none. */
  readonly callAt: readonly Call[];
  readonly ranAt: readonly number[];
  readonly nextAt: readonly number[];
  /** For the steps that are not simply before a line. */
  readonly happenings: ReadonlyMap<number, Happening>;
  /** The objects that changed just before the step at `time` are `changed` from `changedUpTo[time - 1]` up to `changedUpTo[time]`. */
  readonly changed: readonly Thing[];
  readonly changedUpTo: readonly number[];
  readonly printed: string;
  /** How many characters had been printed at each time. */
  readonly printedUpTo: readonly number[];
  readonly failure?: Failure;
  /** The times, by turns, at which the record of a large list fell behind, and at which it caught up. */
  readonly lags: readonly number[];
}

export const lastTime = ({ callAt }: RunHistory): number => callAt.length - 1;

export const endOf = (call: Call, history: RunHistory): number =>
  Math.min(call.end ?? call.left ?? Infinity, lastTime(history));

export const isLateAt = ({ lags }: RunHistory, time: number): boolean =>
  lags.findLastIndex((each) => each <= time) % 2 === 0;

/** The object whose method was called. */
export function receiverOf({ parameters, variables, start }: Call): Thing | undefined {
  const receiver = variables.at(start).get(parameters[0] === 'self' ? 'self' : 'this');
  return isThing(receiver) ? receiver : undefined;
}

/** The objects that changed after one time, up to and including another. */
export function changedBetween({ changed, changedUpTo }: RunHistory, after: number, upTo: number): Thing[] {
  return changed.slice(changedUpTo[after] ?? 0, changedUpTo[upTo]);
}

/** The calls in progress, from the top level down to `call`. */
export function stackOf(call: Call): Call[] {
  const stack: Call[] = [];
  for (let at: Call | undefined = call; at; at = at.caller) stack.push(at);
  return stack.reverse();
}

/** The values that a call was given, without the object whose method it is. */
export function argumentsOf({ parameters, variables, start, kind }: Call): Value[] {
  const given = new Map<unknown, Value>();
  variables.eachWrite((name, value) => void given.set(name, value), start, start);
  const isReceiver = /^(?:self|cls)$/.test(parameters[0]) || (kind === 'constructor' && !given.has('this') && isOwn());
  return parameters.slice(isReceiver ? 1 : 0).flatMap((name) => (given.has(name) ? [given.get(name) as Value] : []));

  /** Python lets `self` have any name, but an object that is being made has no fields yet. */
  function isOwn(): boolean {
    const first = given.get(parameters[0]) as Partial<Thing> | null;
    return first?.born === start && first.kind === 'object' && first.at?.(start).size === 0;
  }
}
