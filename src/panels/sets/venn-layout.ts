import { shortened, withCommas } from '../../core/text.ts';
import type { Region, VennItem } from './venn.ts';

/** A slot is the room for a region's text: its centre, and how many lines of how many characters fit. */
export type Slot = readonly [x: number, y: number, lines: number, columns: number];

export const WIDTH = 360;
export const LINE_HEIGHT = 15;
/** The sets are drawn as ellipses, since text is wider than it is tall. */
export const RADII = { rx: 112, ry: 80 } as const;

export const CIRCLES = [
  { cx: 124, cy: 84, name: { x: 4, y: 16, textAnchor: 'start' } },
  { cx: 236, cy: 84, name: { x: 356, y: 16, textAnchor: 'end' } },
  { cx: 180, cy: 153, name: { x: 268, y: 226, textAnchor: 'start' } },
] as const;

/** There is a layout for each count of sets. Its slots are in the order of the regions' masks. */
export const LAYOUTS: Readonly<Record<number, { height: number; slots: readonly Slot[] }>> = {
  2: {
    height: 168,
    slots: [
      [70, 84, 5, 11],
      [290, 84, 5, 11],
      [180, 84, 5, 11],
    ],
  },
  3: {
    height: 236,
    slots: [
      [74, 64, 3, 12],
      [286, 64, 3, 12],
      [180, 52, 2, 9],
      [180, 195, 3, 16],
      [108, 137, 2, 8],
      [252, 137, 2, 8],
      [180, 106, 3, 10],
    ],
  },
};

function widthOf(line: readonly VennItem[]): number {
  return line.reduce((width, { label }) => width + label.length + 1, -1);
}

/** Fills the slot with the region's items. If some do not fit, the last line counts them. */
export function linesOf({ items, count }: Region, [, , mostLines, columns]: Slot): VennItem[][] {
  const lines: VennItem[][] = [];
  for (const { label, inResult } of items) {
    const item = { label: shortened(label, columns), inResult };
    const last = lines.at(-1);
    if (last && widthOf([...last, item]) <= columns) last.push(item);
    else lines.push([item]);
  }
  if (lines.length <= mostLines && items.length === count) return lines;
  const kept = lines.slice(0, mostLines - 1);
  return [...kept, [{ label: `+${withCommas(count - kept.flat().length)}`, inResult: false }]];
}
