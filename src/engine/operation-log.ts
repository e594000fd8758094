import { Journal, type RecordedStep } from '../core/journal.ts';
import { counted, shortened } from '../core/text.ts';
import type { OperationSpec, Outcome, Reading } from '../protocol/tree-type.ts';
import { readOperations } from './operation-text.ts';

interface Run<Node> {
  readonly journal: Journal<Node>;
  /** The journal's position once the operation is over. */
  readonly rest: number;
  readonly outcome: Outcome;
  readonly mostLines: number;
}

/** One use of the Operation box. Its operations are the runs from `firstRun` on. */
interface Entry {
  readonly text: string;
  readonly firstRun: number;
}

export interface StepInView<Node> {
  readonly step: RecordedStep<Node>;
  readonly index: number;
  readonly count: number;
  /** The length of the longest pseudocode among the steps. */
  readonly mostLines: number;
  /** What the running operation has put out so far. */
  readonly output: readonly string[];
}

const MOST_TOUCHED = 200;

/** The operations made on one reading. It moves the tree to any of their steps by undoing and redoing writes. */
export class OperationLog<Node> {
  /** Changes whenever the tree may have. */
  revision = 0;
  /** What has been written to since the owner last emptied it; `undefined` once that is much. */
  touched: object[] | undefined;
  readonly #reading: Reading<Node>;
  readonly #offered: readonly OperationSpec[];
  readonly #entries: Entry[] = [];
  readonly #runs: Run<Node>[] = [];
  /** The runs before this one are over, and those after it undone. */
  #current = 0;

  constructor(reading: Reading<Node>, offered: readonly OperationSpec[]) {
    this.#reading = reading;
    this.#offered = offered;
  }

  /** Makes `texts` the history, keeping what it has in common with the present one. */
  become(texts: readonly string[]): void {
    let kept = 0;
    while (kept < this.#entries.length && this.#entries[kept].text === texts[kept]) kept += 1;
    if (kept < this.#entries.length) this.#dropRunsFrom(this.#entries.splice(kept)[0].firstRun);
    for (const text of texts.slice(kept)) {
      const firstRun = this.#runs.length;
      this.finish();
      try {
        for (const { spec, argument } of readOperations(text, this.#offered)) this.#run(spec, argument);
      } catch (error) {
        this.#dropRunsFrom(firstRun);
        throw error;
      }
      this.#entries.push({ text, firstRun });
    }
  }

  /** The outcomes of the last entry's operations. */
  get outcomes(): Outcome[] {
    return this.#lastRuns().map((run) => run.outcome);
  }

  /** Of the last entry's operations. */
  get journals(): Journal<Node>[] {
    return this.#lastRuns().map((run) => run.journal);
  }

  /** Whether the last entry changed the tree for good. */
  get changedTree(): boolean {
    return this.#lastRuns().some((run) => run.rest > 0);
  }

  finish(): void {
    this.#moveTo(this.#runs.length, 0);
  }

  /** Moves to a step of the last entry, or to its nearest one. */
  seek(wanted: number): StepInView<Node> | undefined {
    const runs = this.#lastRuns();
    const count = runs.reduce((sum, run) => sum + run.journal.steps.length, 0);
    const index = Math.max(0, Math.min(wanted, count - 1));
    let within = index;
    for (const run of runs) {
      const { steps } = run.journal;
      if (within < steps.length) {
        this.#moveTo(this.#runs.lastIndexOf(run), steps[within].position);
        const output: string[] = [];
        for (let at = 0; at <= within; at++)
          if (steps[at].output !== undefined) output.push(steps[at].output as string);
        return {
          step: steps[within],
          index,
          count,
          mostLines: runs.reduce((most, each) => Math.max(most, each.mostLines), 0),
          output,
        };
      }
      within -= steps.length;
    }
    this.finish();
    return undefined;
  }

  #lastRuns(): Run<Node>[] {
    return this.#runs.slice(this.#entries.at(-1)?.firstRun ?? 0);
  }

  #run(spec: OperationSpec, argument: string): void {
    const journal = new Journal<Node>();
    journal.step({ sentence: `Start: ${spec.name} ${shortened(argument)}`.trim() });
    let outcome: Outcome;
    try {
      outcome = this.#reading.operate?.(spec.name, argument, journal) ?? {};
    } catch (error) {
      journal.seek(0);
      throw error;
    }
    const { steps, skippedSteps, length } = journal;
    if (skippedSteps > 0 || steps[steps.length - 1].position < length) {
      const sentence = skippedSteps > 0 ? `The other ${counted(skippedSteps, 'step')} ran at once` : 'Done';
      steps.push({ sentence, position: length });
    }
    // The opening step shows the pseudocode that is about to run.
    steps[0] = { ...steps[0], code: steps[1]?.code };
    const rest = spec.transient ? 0 : length;
    journal.seek(rest);
    this.#note(journal, 0, rest);
    const mostLines = steps.reduce((most, { code }) => Math.max(most, code?.length ?? 0), 0);
    this.#current = this.#runs.push({ journal, rest, outcome, mostLines });
  }

  #note(journal: Journal<Node>, from: number, to: number): void {
    if (from === to) return;
    this.revision += 1;
    if (this.touched && this.touched.length + Math.abs(to - from) <= MOST_TOUCHED)
      this.touched.push(...journal.targetsBetween(from, to));
    else this.touched = undefined;
  }

  #dropRunsFrom(first: number): void {
    this.#moveTo(first, 0);
    this.#runs.length = first;
  }

  /** Later runs are undone, last first, and earlier ones finished, before the run `target` moves. */
  #moveTo(target: number, position: number): void {
    const seek = ({ journal }: Run<Node>, to: number): void => {
      this.#note(journal, journal.position, to);
      journal.seek(to);
    };
    const runs = this.#runs;
    for (let at = Math.min(this.#current, runs.length - 1); at > target; at--) seek(runs[at], 0);
    for (let at = this.#current; at < target; at++) seek(runs[at], runs[at].rest);
    if (target < runs.length) seek(runs[target], position);
    this.#current = target;
  }
}
