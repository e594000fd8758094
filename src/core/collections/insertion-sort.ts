import { type ItemOf, itemsOf, type Same, sameType } from './sequences.ts';
import { picked, precedence, type SortOrder } from './sort.ts';

/** Items are named by their position in the input. */
export interface InsertionStep {
  /** `compare`: `item` was tested against the one at `slot`. `insert`: `item` now stands at `slot`. */
  readonly action: 'compare' | 'insert';
  readonly item: number;
  readonly slot: number;
  /** This is the result so far. The next step changes this array, so copy it to keep it. */
  readonly placed: readonly number[];
  readonly comparisons: number;
}

/**
 * The insertion sort of Programming Python: each item scans the result from the left and goes in front of the
 * first item that it comes before. It is quadratic, so it runs one step at a time, for as long as the caller wants.
 */
export function* insertionSort<Sequence extends Iterable<unknown>>(
  sequence: Sequence,
  order: SortOrder<ItemOf<Sequence>> = {},
): Generator<InsertionStep, Same<Sequence>> {
  const items = itemsOf(sequence as Iterable<ItemOf<Sequence>>);
  const precedes = precedence(items, order);
  const placed: number[] = [];
  let comparisons = 0;
  for (let item = 0; item < items.length; item++) {
    let slot = 0;
    for (; slot < placed.length; slot++) {
      const goesHere = precedes(item, placed[slot]);
      comparisons += 1;
      yield { action: 'compare', item, slot, placed, comparisons };
      if (goesHere) break;
    }
    placed.splice(slot, 0, item);
    yield { action: 'insert', item, slot, placed, comparisons };
  }
  return sameType(sequence, picked(items, placed));
}
