import { counted, shortened, withCommas } from '../../core/text.ts';
import type { Drawn } from './shapes/shape.ts';
import { argumentsOf, type Call, type RunHistory } from './trace/history.ts';
import { isThing, type Value } from './trace/thing.ts';
import type { Wording } from './trace/wording.ts';

interface Entry {
  readonly call: Call;
  readonly label: string;
  /** It is the index of the entry above it, or -1. */
  readonly parent: number;
  /** An earlier call had the same arguments, and had returned the same result. */
  readonly isRepeat: boolean;
  /** A call above it is a repeat, so with memoising it would not be made. */
  readonly isSaved: boolean;
}

const WIDEST_LABEL = 16;

/** The calls of a run as a tree. The driving code's nameless functions are no calls to whoever wrote them. */
export class CallTree {
  readonly #entries: Entry[] = [];
  readonly #wording: Wording;

  constructor({ calls }: RunHistory, wording: Wording) {
    this.#wording = wording;
    const indexes = new Map<Call | undefined, number>();
    const answered = new Map<string, Call>();
    // A table that is passed along, such as a memo, is the same argument whatever it holds.
    const identity = (value: Value, time: number): string =>
      isThing(value) && !value.isSequence
        ? `#${value.id}`
        : isThing(value) && value.at(time).size > 12
          ? `#${value.id} ${value.lastWritten(time)}`
          : wording.value(value, time);
    for (const call of calls.slice(1)) {
      const parent = indexes.get(call.caller?.continues ?? call.caller) ?? -1;
      if (call.isDriver && call.kind === 'anonymous') {
        indexes.set(call, parent);
        continue;
      }
      const receiver = call.variables.at(call.start);
      const given = [receiver.get('self') ?? receiver.get('this') ?? null, ...argumentsOf(call)];
      const asked = `${call.name} ${given.map((value) => identity(value, call.start))}`;
      const question = `${asked} ${identity(call.result ?? null, call.end ?? 0)}`;
      const earlier = answered.get(question);
      const isRepeat = (earlier?.end ?? Infinity) < call.start;
      // A call that gives no answer is made for its effect.
      if (!earlier && (call.result ?? null) !== null) answered.set(question, call);
      const above = this.#entries[parent];
      const isSaved = above !== undefined && (above.isRepeat || above.isSaved);
      indexes.set(call, this.#entries.push({ call, label: wording.call(call), parent, isRepeat, isSaved }) - 1);
    }
  }

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  /** Calls with long arguments do not fit side by side. */
  get isWide(): boolean {
    return this.#entries.slice(0, 100).some(({ label }) => label.length > WIDEST_LABEL);
  }

  /** The calls that have begun by a time, with the results that are known by then. */
  at(time: number): { roots: Drawn[]; nodes: Map<Call, Drawn> } {
    const [roots, all, nodes]: [Drawn[], Drawn[], Map<Call, Drawn>] = [[], [], new Map()];
    for (const { call, label, parent, isRepeat } of this.#entries) {
      if (call.start > time) break;
      const { end = Infinity, result = null } = call;
      const value = end <= time && result !== null ? shortened(this.#wording.value(result, end)) : undefined;
      const node: Drawn = { id: call.variables.id, label, value, children: [] };
      if (isRepeat) Object.assign(node, { color: 'green', badge: '↺' });
      (all[parent]?.children ?? roots).push(node);
      all.push(node);
      nodes.set(call, node);
    }
    return { roots, nodes };
  }

  summaryAt(time: number): string {
    const begun = this.#entries.filter(({ call }) => call.start <= time);
    const repeats = begun.filter(({ isRepeat }) => isRepeat).length;
    const needed = begun.filter(({ isSaved }) => !isSaved).length;
    const saving = needed < begun.length ? `. Memoising would leave ${counted(needed, 'call')}` : '';
    return `${counted(begun.length, 'call')}${repeats > 0 ? `, ${withCommas(repeats)} of them repeated${saving}` : ''}`;
  }
}
