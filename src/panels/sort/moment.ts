import type { Insertion } from './jobs.ts';

/** One moment of the insertion sort. Items are named by their position in the input. */
export interface SortMoment {
  readonly placed: readonly number[];
  readonly waiting: readonly number[];
  /** `moving` is the item that is being placed, and `rival` is the one that it is tested against. */
  readonly moving?: number;
  readonly rival?: number;
  readonly comparisons: number;
  readonly sentence: string;
}

/** Moment 0 is before the first step. */
export function momentAt({ labels, steps, itemCount }: Insertion, index: number): SortMoment {
  const from = (first: number): number[] => [...labels.keys()].slice(first);
  if (index === 0) {
    const sentence = 'Each item scans the sorted ones from the left, to find its place.';
    return { placed: [], waiting: from(0), comparisons: 0, sentence };
  }
  const { action, item, slot, placed, comparisons } = steps[index - 1];
  if (action === 'compare') {
    const next = steps[index];
    const verdict = next.action === 'insert' && next.slot === slot ? 'Yes' : 'No';
    const sentence = `Does ${labels[item]} come before ${labels[placed[slot]]}? ${verdict}.`;
    return { placed, waiting: from(item), moving: item, rival: placed[slot], comparisons, sentence };
  }
  let where = slot === placed.length - 1 ? 'at the end' : `in front of ${labels[placed[slot + 1]]}`;
  if (placed.length === 1) where = 'in first';
  const sentence = `${labels[item]} goes ${where}.${placed.length === itemCount ? ' All are sorted.' : ''}`;
  return { placed, waiting: from(item + 1), moving: item, comparisons, sentence };
}
