import * as v from 'valibot';

// A saved field is a string, and may hold anything: these functions read one without ever failing.

/** Gives the stored choice if it is still on offer, and otherwise the first. */
export function chosen<Id extends string>(titles: Readonly<Record<Id, unknown>>, stored: string): Id {
  return (Object.hasOwn(titles, stored) ? stored : Object.keys(titles)[0]) as Id;
}

/** Gives the list that was stored as JSON, or `undefined` if the text is anything else. */
export function storedList<Item>(item: v.GenericSchema<unknown, Item>, stored: string): Item[] | undefined {
  try {
    return v.parse(v.array(item), JSON.parse(stored));
  } catch {
    return undefined;
  }
}

export interface NamedText {
  readonly name: string;
  readonly text: string;
  readonly readAs?: string;
}

/** Text that is no such list becomes the only entry, where the user can see it. */
export function namedTextsOf(stored: string): NamedText[] {
  return (
    storedList(v.object({ name: v.string(), text: v.string(), readAs: v.optional(v.string()) }), stored) ?? [
      { name: 'a', text: stored },
    ]
  );
}

/** Gives the name under which the notes on one entry of a list are kept. */
export function entryField(index: number): string {
  return `entry ${index}`;
}
