import { LIMITS } from './limits.ts';
import type { Recorder, Step } from './recorder.ts';

interface Write {
  readonly target: object;
  readonly field: PropertyKey;
  readonly before: unknown;
  readonly after: unknown;
}

export interface RecordedStep<Node> extends Step<Node> {
  /** How many writes had been made at this step: give it to `seek`. */
  readonly position: number;
}

/** An undo log of field writes. Moving between steps costs only the writes between them. */
export class Journal<Node> implements Recorder<Node> {
  readonly steps: RecordedStep<Node>[] = [];
  /** Steps past the limit, which ran but were not kept. */
  skippedSteps = 0;
  readonly cases = new Set<string>();
  #writes: Write[] = [];
  #position = 0;
  readonly #mostSteps: number;

  constructor(mostSteps: number = LIMITS.steps) {
    this.#mostSteps = mostSteps;
  }

  get position(): number {
    return this.#position;
  }

  get length(): number {
    return this.#writes.length;
  }

  write<Target extends object, Field extends keyof Target>(target: Target, field: Field, value: Target[Field]): void {
    if (Object.is(target[field], value)) return;
    this.#writes.push({ target, field, before: target[field], after: value });
    this.#position += 1;
    target[field] = value;
  }

  step(step: Step<Node>): void {
    if (this.steps.length < this.#mostSteps) this.steps.push({ ...step, position: this.#position });
    else this.skippedSteps += 1;
  }

  recordCase(name: string): void {
    this.cases.add(name);
  }

  /** What the writes between two positions were made to. */
  targetsBetween(a: number, b: number): object[] {
    return this.#writes.slice(Math.min(a, b), Math.max(a, b)).map(({ target }) => target);
  }

  /** Undoes or redoes writes until exactly `position` of them are in force. */
  seek(position: number): void {
    while (this.#position > position) {
      const { target, field, before } = this.#writes[--this.#position];
      Reflect.set(target, field, before);
    }
    while (this.#position < position) {
      const { target, field, after } = this.#writes[this.#position++];
      Reflect.set(target, field, after);
    }
  }
}
