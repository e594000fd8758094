import { InputError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { counted, shortened, withCommas } from '../text.ts';
import { charactersOf } from './graphemes.ts';
import { isTypedArray, Tuple } from './kinds.ts';

export type ItemOf<Sequence> = Sequence extends Iterable<infer Item> ? Item : never;

/** The library's sets and stacks can each make another of their own type. */
interface Rebuildable {
  like(items: Iterable<never>): unknown;
}

/** A `Sequence` comes back as its own type, or as an array if it cannot be rebuilt. */
export type Same<Sequence> = Sequence extends string
  ? string
  : Sequence extends Tuple | Rebuildable | ReadonlySet<unknown> | ArrayBufferView
    ? Sequence
    : ItemOf<Sequence>[];

/** Gives the items for reading only: an array is not copied. A string gives its characters. */
export function itemsOf<Item>(sequence: Iterable<Item>): readonly Item[] {
  if (Array.isArray(sequence)) return sequence;
  if (typeof sequence === 'string') return charactersOf(sequence) as Item[];
  return sequence instanceof Tuple ? sequence.items : Array.from(sequence);
}

/** Puts `items` in a collection of the type of `model`. It may keep the array. */
export function sameType<Sequence extends Iterable<unknown>>(model: Sequence, items: unknown[]): Same<Sequence> {
  return rebuild(model, items) as Same<Sequence>;
}

function rebuild(model: Iterable<unknown>, items: unknown[]): unknown {
  if (typeof model === 'string') return items.join('');
  if (Array.isArray(model)) return items;
  if (model instanceof Tuple) return new Tuple(items);
  if (model instanceof Set) return new Set(items);
  if (isTypedArray(model)) return (model.constructor as Float64ArrayConstructor).from(items as number[]);
  return 'like' in model ? (model as Rebuildable).like(items as never[]) : items;
}

export function checkItemCount(count: number | bigint): void {
  if (count > LIMITS.nodes) {
    throw new InputError(`The result is too large: the limit is ${withCommas(LIMITS.nodes)} items`);
  }
}

export function checkNestedItemCount(count: number, most: number = LIMITS.nestedItems): void {
  if (count > most) {
    const limit = withCommas(LIMITS.nestedItems);
    throw new InputError(`The result is too large: the limit is ${limit} items, counting those inside other items`);
  }
}

/** Gives the position that `index` means; a negative one counts from the end. */
export function positionOf(index: number | bigint, length: number): number {
  const position = index < 0 ? Number(index) + length : Number(index);
  if (Number.isInteger(position) && position >= 0 && position < length) return position;
  throw new InputError(`Index ${shortened(String(index))} is out of range for ${counted(length, 'item')}`);
}

/** Slices as Python's `items[start:stop:step]` does. */
export function sliceOf<Item>(items: ArrayLike<Item>, start?: number, stop?: number, step: number = 1): Item[] {
  if (step === 0) throw new InputError('The step of a slice cannot be zero');
  const [lowest, highest] = step > 0 ? [0, items.length] : [-1, items.length - 1];
  const clamp = (index: number) => Math.min(highest, Math.max(lowest, index < 0 ? index + items.length : index));
  const first = clamp(start ?? (step > 0 ? -Infinity : Infinity));
  const end = clamp(stop ?? (step > 0 ? Infinity : -Infinity));
  const slice: Item[] = [];
  for (let at = first; step > 0 ? at < end : at > end; at += step) slice.push(items[at]);
  return slice;
}

/** Repeats as Python's `items * times` does, with no copies for zero or less. */
export function repeated<Item>(items: readonly Item[], times: number): Item[] {
  if (items.length === 0 || times <= 0) return [];
  if (times % 1 > 0 || Number.isNaN(times)) throw new InputError('A sequence repeats a whole number of times');
  checkItemCount(items.length * times);
  const result = new Array<Item>(items.length * times);
  for (let at = 0; at < result.length; at++) result[at] = items[at % items.length];
  return result;
}
