import { Journal } from '../core/journal.ts';
import type { Recorder, Step } from '../core/recorder.ts';
import { counted, shortened } from '../core/text.ts';
import type { Outcome, Reading, Trace } from '../protocol/reading.ts';
import type { Operation } from './verbs.ts';

/** Is told what a move has written to: nothing if it is `[]`, and perhaps anything if it is `undefined`. */
export type OnChange = (targets: readonly object[] | undefined) => void;

/** One operation that has been made, with steps to move through. Its steps are a journal's or a trace's. */
export interface Run<Node> extends Trace<Node> {
  readonly outcome: Outcome<Node>;
  /** Whether the tree is another once the operation is over. */
  readonly changesTree: boolean;
  /** The length of the longest pseudocode among the steps, as far as that is known beforehand. */
  readonly mostLines: number;
  readonly journal?: Journal<Node>;
  /** Moves the tree to where the operation leaves it. */
  finish(): void;
}

/** The outcome of nearly every operation of a long script. */
const SILENT: Outcome = {};

/** Naming more targets than this would take longer than walking the tree again. */
export const MOST_TARGETS = 200;

/** Makes an operation and keeps up to `mostSteps` of its steps. One that fails leaves the tree as it was. */
export async function recordRun<Node>(
  reading: Reading<Node>,
  { spec, argument }: Operation,
  mostSteps: number,
  onChange: OnChange,
): Promise<Run<Node>> {
  const journal = new Journal<Node>(Math.max(1, mostSteps));
  journal.step({ sentence: `Start: ${spec.name} ${shortened(argument)}`.trim() });
  let outcome: Outcome<Node>;
  try {
    outcome = (await reading.operate?.(spec.name, argument, journal)) ?? {};
  } catch (error) {
    journal.seek(0);
    throw error;
  }
  const isLasting = !spec.transient && !outcome.trace?.isTransient;
  const run = outcome.trace
    ? runOfTrace(outcome.trace, isLasting, onChange)
    : runOfJournal(journal, isLasting, onChange);
  run.finish();
  return { ...run, outcome };
}

/** The steps that a reading has of its own. They leave the tree as it was read. */
export function replayOf<Node>({ replay }: Reading<Node>, onChange: OnChange): Run<Node>[] {
  return replay?.trace ? [{ ...runOfTrace(replay.trace, false, onChange), outcome: replay }] : [];
}

function runOfJournal<Node>(
  journal: Journal<Node>,
  isLasting: boolean,
  onChange: OnChange,
): Omit<Run<Node>, 'outcome'> {
  const { steps, skippedSteps, length } = journal;
  if (skippedSteps > 0 || steps[steps.length - 1].position < length) {
    const sentence = skippedSteps > 0 ? `The other ${counted(skippedSteps, 'step')} ran at once` : 'Done';
    steps.push({ sentence, position: length });
  }
  // The opening step shows the pseudocode that is about to run.
  steps[0] = { ...steps[0], code: steps[1]?.code };
  // Whoever listens last saw the tree before the operation.
  let reported = 0;
  const moveTo = (position: number): void => {
    journal.seek(position);
    onChange(Math.abs(position - reported) > MOST_TARGETS ? undefined : journal.targetsBetween(reported, position));
    reported = position;
  };
  return {
    journal,
    length: steps.length,
    changesTree: isLasting && length > 0,
    mostLines: steps.reduce((most, { code }) => Math.max(most, code?.length ?? 0), 0),
    seek(index) {
      moveTo(steps[index].position);
      return steps[index];
    },
    rewind: () => moveTo(0),
    finish: () => moveTo(isLasting ? length : 0),
  };
}

function runOfTrace<Node>(trace: Trace<Node>, isLasting: boolean, onChange: OnChange): Omit<Run<Node>, 'outcome'> {
  let shown: { readonly index: number; readonly step?: Step<Node> } | undefined;
  const moveTo = (index: number): Step<Node> | undefined => {
    if (shown?.index === index) return shown.step;
    if (index < 0) trace.rewind();
    shown = { index, step: index < 0 ? undefined : trace.seek(index) };
    onChange(undefined);
    return shown.step;
  };
  return {
    length: trace.length,
    changesTree: isLasting,
    mostLines: 0,
    seek: (index) => moveTo(index) as Step<Node>,
    rewind: () => void moveTo(-1),
    finish: () => void moveTo(isLasting ? trace.length - 1 : -1),
  };
}

/** Makes operations for good, and keeps nothing by which to step through them. One that fails may leave the tree half changed. */
export async function applyAll<Node>(
  reading: Reading<Node>,
  operations: readonly Operation[],
): Promise<{ outcomes: Outcome<Node>[]; changedTree: boolean }> {
  const outcomes: Outcome<Node>[] = [];
  let changedTree = false;
  const recorder: Recorder<Node> = {
    isIdle: true,
    step() {},
    write(target, field, value) {
      changedTree ||= !Object.is(target[field], value);
      target[field] = value;
    },
  };
  for (const operation of operations) {
    const { spec, argument } = operation;
    // Its writes must be taken back, which takes a journal.
    if (spec.transient) {
      const { trace: _, ...outcome } = (await recordRun(reading, operation, 0, () => {})).outcome;
      outcomes.push(outcome);
      continue;
    }
    const answer = reading.operate?.(spec.name, argument, recorder);
    // Waiting on an answer that is there already would take longer than an insertion.
    const { trace, result, notices } = (answer && 'then' in answer ? await answer : answer) ?? {};
    const isTraced = trace !== undefined && !trace.isTransient;
    if (isTraced) trace.seek(trace.length - 1);
    // An edit may go round an idle recorder, so it is taken to have written.
    changedTree ||= spec.edits === true || isTraced;
    outcomes.push(result === undefined && !notices?.length ? SILENT : { result, notices });
  }
  return { outcomes, changedTree };
}
