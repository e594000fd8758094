import { formatBrief } from '../../../core/expression/format.ts';
import type { Value } from '../../../core/expression/values.ts';

/** A cell is an item at its position, or the count of the items that are left out here. */
export type Cell = { readonly position: number; readonly label: string } | { readonly skipped: number };

/** A picture shows about this many characters of an item. */
export const LABEL_ROOM = 40;

/** Gives the two ends of a sequence, or all of it if a gap would save no room. */
export function excerptOf(length: number, itemAt: (position: number) => Value, head: number, tail: number): Cell[] {
  const cells = (start: number, count: number): Cell[] =>
    Array.from({ length: count }, (_, at) => ({
      position: start + at,
      label: formatBrief(itemAt(start + at), LABEL_ROOM),
    }));
  const skipped = length - head - tail;
  return skipped <= 1 ? cells(0, length) : [...cells(0, head), { skipped }, ...cells(length - tail, tail)];
}

/** A wiring shows a sequence before and after it was rearranged, with a wire for each item that is seen on both sides. */
export interface Wiring {
  readonly before: readonly Cell[];
  readonly after: readonly Cell[];
  readonly wires: readonly (readonly [fromRow: number, toRow: number])[];
}

const ROWS_AT_EACH_END = 4;

/** `sources` holds, for each place in the result, the position that its item came from. */
export function wiringOf(items: readonly Value[], sources: ArrayLike<number>): Wiring {
  const side = (itemAt: (position: number) => Value): Cell[] =>
    excerptOf(items.length, itemAt, ROWS_AT_EACH_END, ROWS_AT_EACH_END);
  const before = side((position) => items[position]);
  const after = side((position) => items[sources[position]]);
  const wires = after.flatMap((cell, toRow): [number, number][] => {
    if ('skipped' in cell) return [];
    const fromRow = before.findIndex((other) => 'position' in other && other.position === sources[cell.position]);
    return fromRow < 0 ? [] : [[fromRow, toRow]];
  });
  return { before, after, wires };
}
