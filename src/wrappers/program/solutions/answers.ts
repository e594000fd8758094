import { InputError } from '../../../core/errors.ts';
import type { Datum } from './datum.ts';
import { datumOf, isNode, type NodeRow, type Passed } from './nodes.ts';
import type { Plan } from './plan.ts';

// Between the lines of a trace, which are lists, a guest writes notes, which are objects:
//
//   {"begins": true}                     the trace of a case begins
//   {"values": [results, argument], "nodes": […]}      what the calls returned, and the first argument afterwards
//   {"error": text}                      the case raised this
//   {"broken": text}                     the program did not get as far as the cases

export type Answer = { readonly value: Datum; readonly isTree: boolean } | { readonly error: string };

/** One case of a run. It has no answer if the run ended in it. */
export interface CaseRecord {
  readonly answer?: Answer;
  readonly trace: string;
}

interface Note {
  readonly begins?: boolean;
  readonly values?: readonly [Passed[], Passed];
  readonly nodes?: readonly NodeRow[];
  readonly error?: string;
  readonly broken?: string;
}

function answerOf({ values, nodes = [], error }: Note, { answerIn, form, answersList }: Plan): Answer {
  if (!values) return { error: String(error) };
  const [results, argument] = values;
  const passed = { result: results.at(-1) ?? null, argument, results }[answerIn];
  return { value: datumOf(passed, nodes, form) ?? (answersList ? [] : null), isTree: isNode(passed) };
}

/** `before` is the trace of the program's own top level, and `broken` is what an untraced one raised. */
export function recordsOf(output: string, plan: Plan): { before: string; broken?: string; records: CaseRecord[] } {
  const records: CaseRecord[] = [];
  let [before, broken, begun]: [string | undefined, string | undefined, number | undefined] = [
    undefined,
    undefined,
    undefined,
  ];
  try {
    for (const { 0: line, index } of output.matchAll(/(?<![^\n])\{[^\n]*\n/g)) {
      const note: Note = JSON.parse(line);
      before ??= output.slice(0, index);
      if (note.begins) begun = index + line.length;
      else if (note.broken) broken = String(note.broken);
      else {
        records.push({ answer: answerOf(note, plan), trace: output.slice(begun ?? index, index) });
        begun = undefined;
      }
    }
  } catch {
    // The program can write to the record too.
    throw new InputError('The record of the run is damaged, so none of it can be shown');
  }
  if (begun !== undefined) records.push({ trace: output.slice(begun) });
  return { before: before ?? output, broken, records };
}
