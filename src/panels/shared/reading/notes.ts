import { InputError, type Place } from '../../../core/errors.ts';

export interface FieldFault {
  readonly message: string;
  readonly place?: Place;
}

/** What is said under the fields of a panel, by the name of the field. */
export interface FieldNotes {
  readonly readings: Readonly<Record<string, string>>;
  readonly faults: Readonly<Record<string, FieldFault>>;
}

export interface Answer<Result> {
  readonly notes: FieldNotes;
  /** Missing if a fault leaves nothing to show. */
  readonly result?: Result;
}

/** Collects the notes while an answer is worked out, so that one bad field does not hide the others' readings. */
export class Notes implements FieldNotes {
  readonly readings: Record<string, string> = {};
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

  /** As `attempt`, for work that also says how it read the field. */
  read<Read>(field: string, work: () => { value: Read; reading: string }): Read | undefined {
    const read = this.attempt(field, work);
    if (read) this.readings[field] = read.reading;
    return read?.value;
  }
}

export function hasFaults({ faults }: FieldNotes): boolean {
  return Object.keys(faults).length > 0;
}

/** For work that has no use for a partial answer. */
export function required<Result>(work: (notes: Notes) => Result | undefined): Result {
  const notes = new Notes();
  const result = work(notes);
  if (result !== undefined) return result;
  throw new InputError(Object.values(notes.faults)[0].message);
}
