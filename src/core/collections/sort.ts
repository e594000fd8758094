import { compare } from './order.ts';
import { filledFieldOf } from './rows.ts';
import { type ItemOf, itemsOf, type Same, sameType } from './sequences.ts';

/** With no `field`, `key` or `before`, items sort by their own value. */
export interface SortOrder<Item> {
  /** Items sort by this key or index, which each must have. */
  readonly field?: unknown;
  readonly key?: (item: Item) => unknown;
  /** Says whether `x` comes before `y`. A test with `<=` gives the same order as one with `<`. */
  readonly before?: (x: Item, y: Item) => boolean;
  /** Equal items keep their order in both directions. */
  readonly descending?: boolean;
}

/** Says whether the item at one position of the input must come strictly before the item at another. */
type Precedes = (first: number, second: number) => boolean;

/** Each key is computed once. */
export function precedence<Item>(items: readonly Item[], order: SortOrder<Item>): Precedes {
  const { field, key, before, descending } = order;
  let ascending: Precedes;
  if (before) ascending = (a, b) => before(items[a], items[b]) && !before(items[b], items[a]);
  else if (key) ascending = byKeys(items.map((item) => key(item)));
  else ascending = byKeys(field === undefined ? items : items.map((item, at) => filledFieldOf(item, field, at)));
  return descending ? (a, b) => ascending(b, a) : ascending;
}

const SURROGATE = /[\ud800-\udfff]/;

/** Without surrogates, the engine's order of strings is their order by code point. */
function isSimpleString(key: unknown): key is string {
  return typeof key === 'string' && !SURROGATE.test(key);
}

/** Keys of one simple type use the engine's `<`, each in a closure of its own so that it stays specialised. */
function byKeys(keys: readonly unknown[]): Precedes {
  if (keys.every((key) => typeof key === 'number' && !Number.isNaN(key))) {
    const numbers = new Float64Array(keys as number[]);
    return (a, b) => numbers[a] < numbers[b];
  }
  if (keys.every(isSimpleString)) return (a, b) => keys[a] < keys[b];
  if (keys.every((key) => typeof key === 'bigint')) return (a, b) => keys[a] < keys[b];
  return (a, b) => compare(keys[a], keys[b]) < 0;
}

/** Merge-sorts positions from the bottom up. The engine's sort would make the count of comparisons differ by browser. */
function mergeSort(length: number, precedes: Precedes): Uint32Array {
  let source = new Uint32Array(length).map((_, position) => position);
  let target = new Uint32Array(length);
  for (let width = 1; width < length; width *= 2) {
    for (let start = 0; start < length; start += 2 * width) {
      const middle = Math.min(start + width, length);
      const end = Math.min(middle + width, length);
      let left = start;
      let right = middle;
      let out = start;
      // Long runs that are already in order are only copied, which makes sorted input cheap.
      if (middle < end && (width < 8 || precedes(source[middle], source[middle - 1]))) {
        while (left < middle && right < end) {
          target[out++] = precedes(source[right], source[left]) ? source[right++] : source[left++];
        }
      }
      while (left < middle) target[out++] = source[left++];
      while (right < end) target[out++] = source[right++];
    }
    [source, target] = [target, source];
  }
  return source;
}

/** Returns the items at `positions`, in that order. */
export function picked<Item>(items: readonly Item[], positions: ArrayLike<number>): Item[] {
  const result: Item[] = [];
  for (let at = 0; at < positions.length; at++) result.push(items[positions[at]]);
  return result;
}

/** Sorts stably in O(n log n), leaves its input alone, and returns the type that it was given. */
export function sort<Sequence extends Iterable<unknown>>(
  sequence: Sequence,
  order: SortOrder<ItemOf<Sequence>> = {},
): Same<Sequence> {
  const items = itemsOf(sequence as Iterable<ItemOf<Sequence>>);
  if (!order.before && !order.key && order.field === undefined && items.every(isSimpleString)) {
    // Equal strings cannot be told apart, so the engine's faster sort gives the very same result.
    const sorted = items.toSorted();
    return sameType(sequence, order.descending ? sorted.reverse() : sorted);
  }
  return sameType(sequence, picked(items, mergeSort(items.length, precedence(items, order))));
}

/** Sorts, and says for each place in the result where its item came from, and how many comparisons were made. */
export function countedSort<Item>(
  items: readonly Item[],
  order: SortOrder<Item> = {},
): { positions: Uint32Array; comparisons: number } {
  const precedes = precedence(items, order);
  let comparisons = 0;
  const positions = mergeSort(items.length, (first, second) => {
    comparisons += 1;
    return precedes(first, second);
  });
  return { positions, comparisons };
}
