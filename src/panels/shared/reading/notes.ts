import { Dict } from '../../../core/collections/dict.ts';
import { equal } from '../../../core/collections/equality.ts';
import { InputError, type Place } from '../../../core/errors.ts';
import { formatBrief } from '../../../core/expression/format.ts';
import type { Value } from '../../../core/expression/values.ts';
import { READ_AS, type ReadAs, readAsOf, type Typed } from './read-as.ts';

export interface FieldValue<Read> {
  readonly value: Read;
  /** This says how the text was understood. */
  readonly sentence: string;
  /** These other ways of reading may give another value. */
  readonly doubts: Iterable<ReadAs>;
}

/** Another way to read a field, which gives another value. */
export interface OtherReading {
  readonly readAs: ReadAs;
  readonly title: string;
  readonly preview: string;
}

export interface FieldFault {
  readonly message: string;
  readonly place?: Place;
}

/** What is said under the fields of a panel, by the name of the field. */
export interface FieldNotes {
  readonly readings: Readonly<Record<string, string>>;
  readonly others: Readonly<Record<string, readonly OtherReading[]>>;
  readonly faults: Readonly<Record<string, FieldFault>>;
}

export interface Answer<Result> {
  readonly notes: FieldNotes;
  /** There is no result if a fault leaves nothing to show. */
  readonly result?: Result;
}

const PREVIEW_ROOM = 16;

/** The start of a table would look the same either way, so a table is previewed by its first cell that differs. */
function previewOf(other: Value, shown: Value | undefined): string {
  for (const [at, row] of Array.isArray(other) && Array.isArray(shown) ? other.entries() : []) {
    const shownRow = (shown as Value[])[at];
    if (!(row instanceof Dict && shownRow instanceof Dict)) break;
    for (const [key, cell] of row) if (!equal(cell, shownRow.get(key))) return formatBrief(cell, PREVIEW_ROOM);
  }
  return formatBrief(other, PREVIEW_ROOM);
}

/** Collects the notes while an answer is worked out, so that one bad field does not hide the others' readings. */
export class Notes implements FieldNotes {
  readonly readings: Record<string, string> = {};
  readonly others: Record<string, OtherReading[]> = {};
  readonly faults: Record<string, FieldFault> = {};

  /** Does `work`, and blames any bad input on `field`. */
  attempt<Result>(field: string, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      this.faults[field] = { message: thrown.message, place: thrown.place };
      return undefined;
    }
  }

  /** Reads a field in the way that was chosen, and notes each other way that gives a value of its own. */
  read<Read extends Value>(
    field: string,
    typed: Typed,
    reader: (text: string, readAs: ReadAs) => FieldValue<Read>,
  ): Read | undefined {
    const chosen = readAsOf(typed);
    const shown = this.attempt(field, () => reader(typed.text, chosen));
    if (shown) this.readings[field] = shown.sentence;
    const values = shown ? [shown.value] : [];
    this.others[field] = [];
    for (const readAs of new Set<ReadAs>(['auto', ...(shown?.doubts ?? (['data', 'expression'] as const))])) {
      const other = readAs === chosen ? undefined : new Notes().attempt(field, () => reader(typed.text, readAs));
      if (!other || values.some((value) => equal(value, other.value))) continue;
      values.push(other.value);
      const title = readAs === 'auto' ? READ_AS[chosen].back : READ_AS[readAs].title;
      this.others[field].push({ readAs, title, preview: previewOf(other.value, shown?.value) });
    }
    return shown?.value;
  }
}

/** Does work that has no use for a partial answer, and throws its first fault. */
export function required<Result>(work: (notes: Notes) => Result | undefined): Result {
  const notes = new Notes();
  const result = work(notes);
  if (result !== undefined) return result;
  throw new InputError(Object.values(notes.faults)[0]?.message ?? 'There is nothing to show');
}
