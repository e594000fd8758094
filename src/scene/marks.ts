/** In a comparison, a node that has changed is `faulty`. */
export const Mark = { lit: 1, faulty: 2, added: 3, removed: 4 } as const;

export const MARK_NAMES = [undefined, 'lit', 'faulty', 'added', 'removed'] as const;

/** One `Mark`, or 0, for each box of a tree. */
export type Marks = Uint8Array;

/** One cell of a box that has cells. */
export interface CellMark {
  readonly box: number;
  readonly cell: number;
}
