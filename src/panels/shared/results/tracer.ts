import { ItemSet } from '../../../core/collections/sets.ts';
import { Stack } from '../../../core/collections/stacks.ts';
import { type Access, Trace, type TraceEntry, traced, traceOf } from '../../../core/collections/traced.ts';
import { reduce } from '../../../core/expression/evaluator.ts';
import { formatBrief } from '../../../core/expression/format.ts';
import { evaluateWatched } from '../../../core/expression/script.ts';
import type { Expression } from '../../../core/expression/syntax.ts';
import type { Collection, Scope, Value } from '../../../core/expression/values.ts';
import { shortened } from '../../../core/text.ts';

export type Counts = Readonly<Record<Access, number>>;

export interface TraceView {
  readonly instances: readonly { readonly name: string; readonly counts: Counts }[];
  readonly overall: Counts;
  /** The log holds the latest accesses, oldest first. */
  readonly log: readonly { readonly access: Access; readonly text: string }[];
}

const MOST_INSTANCES = 12;

/** Traces the sets and stacks of one answer. */
export class Tracer {
  readonly #overall = new Trace();
  readonly #standIns = new Map<Collection, Collection>();
  readonly #names = new Map<unknown, string>();

  /** Gives the collection's traced stand-in, which keeps the first name that it was given. */
  standIn<Traced extends Collection>(collection: Traced, name: string): Traced {
    const known = this.#standIns.get(collection);
    if (known) return known as Traced;
    const standIn = traced(collection, { name, overall: this.#overall });
    this.#standIns.set(collection, standIn);
    this.#names.set(standIn, name);
    return standIn;
  }

  /**
   * Each step on a set or a stack is done once more on the stand-ins. Given to the evaluator itself, they would
   * fill the log with its checks of their size.
   */
  readonly evaluate = (text: string, variables: Scope = new Map()): Value => {
    return evaluateWatched(text, variables, (node, _, operands) => {
      if (!operands.some(isTraceable)) return;
      const standIns = operands.map((operand, at) =>
        isTraceable(operand) ? this.standIn(operand, nameOf(node.children[at], text)) : operand,
      );
      reduce(node, standIns, variables);
    });
  };

  view(): TraceView {
    const instances = [...this.#names].slice(0, MOST_INSTANCES);
    return {
      instances: instances.map(([standIn, name]) => ({ name, counts: { ...traceOf(standIn as object).counts } })),
      overall: { ...this.#overall.counts },
      log: this.#overall.log.map((entry) => ({ access: entry.access, text: this.#spell(entry) })),
    };
  }

  #spell({ name, access, member, given }: TraceEntry): string {
    // A JavaScript number here is an index or a count, which the language would print as inexact.
    const spelled = given.map(
      (value) => this.#names.get(value) ?? (typeof value === 'number' ? String(value) : formatBrief(value as Value)),
    );
    return `${name}.${member}${access === 'call' ? `(${spelled.join(', ')})` : ''}`;
  }
}

/** A result along the way is named by its text, in brackets if a method could not follow it otherwise. */
function nameOf({ kind, start, end, children }: Expression, text: string): string {
  const name = shortened(text.slice(start, end), 24);
  return kind === 'binary' && start === children[0].start ? `(${name})` : name;
}

function isTraceable(value: Value): value is ItemSet<Value> | Stack<Value> {
  return value instanceof ItemSet || value instanceof Stack;
}
