/** A value that a JSON number would not keep, such as `2.50000` or a huge integer, or one that is known only as text. */
export interface Spelled {
  readonly text: string;
}

/** A value as the interview sites write it. */
export type Datum = null | boolean | number | string | Spelled | readonly Datum[];

/** It stands between the levels of a tree whose nodes have `next` pointers. */
export const LEVEL_END: Spelled = { text: '#' };

export const isList = (datum: unknown): datum is readonly Datum[] => Array.isArray(datum);

export const isSpelled = (datum: unknown): datum is Spelled => typeof (datum as Spelled | null)?.text === 'string';

/** It has no spaces, but for those inside a string. */
export function written(datum: Datum): string {
  if (isList(datum)) return `[${datum.map(written)}]`;
  return isSpelled(datum) ? datum.text : JSON.stringify(datum);
}
