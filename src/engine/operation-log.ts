import type { Journal } from '../core/journal.ts';
import { LIMITS } from '../core/limits.ts';
import type { Step } from '../core/recorder.ts';
import type { Outcome, Reading } from '../protocol/reading.ts';
import type { OperationSpec } from '../protocol/tree-type.ts';
import { readOperations } from './operation-text.ts';
import { applyAll, MOST_TARGETS, type Run, recordRun, replayOf } from './run.ts';

// An entry is one use of the Operation box, and may hold several operations. Only the last entry can be stepped
// through, so only that one keeps its steps, and only if they were asked for: memory does not grow with history. To go
// further back, the owner reads the input again and makes a new log, which `canBecome` tells it to do.

interface Entry<Node> {
  readonly text: string;
  readonly outcomes: readonly Outcome<Node>[];
  readonly changedTree: boolean;
  runs?: readonly Run<Node>[];
}

export interface StepInView<Node> {
  readonly step: Step<Node>;
  readonly index: number;
  readonly count: number;
  /** The length of the longest pseudocode among the steps. */
  readonly mostLines: number;
  /** What the running operation has put out so far. */
  readonly output: readonly string[];
}

/** The operations made on one reading. */
export class OperationLog<Node> {
  /** It changes whenever the tree may have. */
  revision = 0;
  /** What has been written to since the owner last emptied it. It is `undefined` once that is much, or unknown. */
  touched: object[] | undefined = [];
  readonly #reading: Reading<Node>;
  readonly #offered: readonly OperationSpec[];
  readonly #entries: Entry<Node>[] = [];
  /** It stands in for the last entry while there is none. */
  readonly #replay: readonly Run<Node>[];
  /** Of the last entry's runs, those before this one are over, and those after it undone. */
  #current = 0;
  /** An operation failed while nothing recorded its writes. */
  #isSpoiled = false;

  constructor(reading: Reading<Node>, offered: readonly OperationSpec[]) {
    this.#reading = reading;
    this.#offered = offered;
    this.#replay = replayOf(reading, (targets) => this.#note(targets));
  }

  /** Whether every entry that is in the way can be taken back. */
  canBecome(texts: readonly string[], withSteps: boolean): boolean {
    const surplus = this.#entries.slice(this.#reusable(texts, withSteps));
    return !this.#isSpoiled && surplus.every(({ runs, changedTree }) => runs || !changedTree);
  }

  /** Makes `texts` the history, keeping what it has in common with the present one. */
  async become(texts: readonly string[], withSteps: boolean): Promise<void> {
    const reusable = this.#reusable(texts, withSteps);
    if (reusable < this.#entries.length) {
      this.#rewind();
      this.#entries.length = reusable;
    }
    for (let at = reusable; at < texts.length; at++) {
      this.finish();
      const entry = await (withSteps && at === texts.length - 1 ? this.#record(texts[at]) : this.#apply(texts[at]));
      if (at > 0) this.#entries[at - 1].runs = undefined;
      this.#entries.push(entry);
      this.#current = entry.runs?.length ?? 0;
    }
  }

  /** The outcomes of the last entry's operations. */
  get outcomes(): readonly Outcome<Node>[] {
    return this.#entries.at(-1)?.outcomes ?? this.#replay.map(({ outcome }) => outcome);
  }

  /** The journals of the last entry's operations, if its steps were asked for. */
  get journals(): Journal<Node>[] {
    return this.#runs.flatMap(({ journal }) => journal ?? []);
  }

  /** Whether the last entry changed the tree for good, or was meant to. */
  get isEdit(): boolean {
    const last = this.#entries.at(-1);
    return !!last && (last.changedTree || readOperations(last.text, this.#offered).some(({ spec }) => spec.edits));
  }

  finish(): void {
    this.#moveTo(this.#runs.length);
  }

  /** Moves to a step of the last entry, or to its nearest one. */
  seek(wanted: number): StepInView<Node> | undefined {
    const runs = this.#runs;
    const count = runs.reduce((sum, { length }) => sum + length, 0);
    if (count === 0) return undefined;
    const index = Math.max(0, Math.min(wanted, count - 1));
    let [at, within] = [0, index];
    for (; within >= runs[at].length; at++) within -= runs[at].length;
    this.#moveTo(at);
    const step = runs[at].seek(within);
    const output: string[] = [];
    const steps = runs[at].journal?.steps ?? [];
    for (let each = 0; each <= within && each < steps.length; each++)
      if (steps[each].output !== undefined) output.push(steps[each].output as string);
    const mostLines = runs.reduce((most, run) => Math.max(most, run.mostLines), step.code?.length ?? 0);
    return { step, index, count, mostLines, output };
  }

  get #runs(): readonly Run<Node>[] {
    return this.#entries.length > 0 ? (this.#entries.at(-1)?.runs ?? []) : this.#replay;
  }

  /** How many of the first entries can stay as they are. */
  #reusable(texts: readonly string[], withSteps: boolean): number {
    let count = 0;
    while (count < this.#entries.length && this.#entries[count].text === texts[count]) count += 1;
    const lacksSteps = withSteps && count > 0 && count === texts.length && !this.#entries[count - 1].runs;
    return lacksSteps ? count - 1 : count;
  }

  async #record(text: string): Promise<Entry<Node>> {
    const runs: Run<Node>[] = [];
    let room: number = LIMITS.steps;
    try {
      for (const operation of readOperations(text, this.#offered)) {
        const run = await recordRun(this.#reading, operation, room, (targets) => this.#note(targets));
        room -= run.length;
        runs.push(run);
      }
    } catch (error) {
      for (const run of runs.reverse()) run.rewind();
      throw error;
    }
    const changedTree = runs.some(({ changesTree }) => changesTree);
    return { text, outcomes: runs.map(({ outcome: { trace: _, ...outcome } }) => outcome), changedTree, runs };
  }

  async #apply(text: string): Promise<Entry<Node>> {
    const operations = readOperations(text, this.#offered);
    this.#isSpoiled = true;
    const { outcomes, changedTree } = await applyAll(this.#reading, operations);
    this.#isSpoiled = false;
    if (changedTree) this.#note(undefined);
    return { text, outcomes, changedTree };
  }

  #note(targets: readonly object[] | undefined): void {
    if (targets?.length === 0) return;
    this.revision += 1;
    if (targets && this.touched && this.touched.length + targets.length <= MOST_TARGETS) this.touched.push(...targets);
    else this.touched = undefined;
  }

  #rewind(): void {
    this.#moveTo(0);
    this.#runs[0]?.rewind();
  }

  /** Later runs are undone, last first, and earlier ones finished, so that the run `target` is free to move. */
  #moveTo(target: number): void {
    const runs = this.#runs;
    for (let at = Math.min(this.#current, runs.length - 1); at > target; at--) runs[at].rewind();
    for (let at = this.#current; at < target; at++) runs[at].finish();
    this.#current = target;
  }
}
