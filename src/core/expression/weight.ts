import { Dict } from '../collections/dict.ts';
import { checkItemCount, checkNestedItemCount } from '../collections/sequences.ts';
import { Stack } from '../collections/stacks.ts';
import { InputError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { withCommas } from '../text.ts';
import { Rational } from './rational.ts';
import { Spelled } from './spelled.ts';
import { asItems, type Collection, isCollection, lengthOf, type Value } from './values.ts';

interface Bulk {
  readonly weight: number;
  readonly depth: number;
}

/** Lighter collections are quicker to weigh again than to remember. */
const WORTH_REMEMBERING = 64;
const known = new WeakMap<Collection, Bulk>();

/** Bounds that double in length, since a comparison is much cheaper than counting a bigint's bits. */
const SIZE_STEPS = Array.from({ length: 14 }, (_, step) => 1n << BigInt(64 << step)).map((bound) => [-bound, bound]);

function integerWeight(value: bigint): number {
  let step = 0;
  while (step < SIZE_STEPS.length && (value >= SIZE_STEPS[step][1] || value <= SIZE_STEPS[step][0])) step += 1;
  // Printing a long number takes more than linear time.
  return Math.max(step, 1) << step;
}

/**
 * Roughly the work of printing or comparing a value: one for each item at any depth, however often it is shared, and
 * more for long strings and numbers. A value past a limit is refused here, which bounds every later walk over it.
 */
export function weigh(value: Value): number {
  if (typeof value === 'bigint') return integerWeight(value);
  if (typeof value === 'string') return 1 + (value.length >> 3);
  if (value instanceof Spelled) return weigh(value.value);
  if (value instanceof Rational) return integerWeight(value.numerator) + integerWeight(value.denominator) - 1;
  return isCollection(value) ? bulkOf(value, 0).weight : 1;
}

/** Saves a pass over a list whose items are known to weigh one each. */
export function noteFlat(list: Value[]): void {
  if (list.length >= WORTH_REMEMBERING) known.set(list, { weight: 1 + list.length, depth: 1 });
}

function checkDepth(depth: number): void {
  if (depth > LIMITS.nesting) {
    throw new InputError(`The value is nested too deeply: the limit is ${withCommas(LIMITS.nesting)} levels`);
  }
}

function bulkOf(collection: Collection, levelsAbove: number): Bulk {
  const remembered = known.get(collection);
  if (remembered) return remembered;
  checkDepth(levelsAbove + 1);
  checkItemCount(lengthOf(collection));
  let weight = 1;
  let depthBelow = 0;
  for (const part of collection instanceof Dict ? collection.keys().concat(collection.values()) : asItems(collection)) {
    if (isCollection(part)) {
      const bulk = bulkOf(part, levelsAbove + 1);
      weight += bulk.weight;
      depthBelow = Math.max(depthBelow, bulk.depth);
    } else {
      weight += weigh(part);
    }
    checkNestedItemCount(weight);
  }
  // Depth counts brackets, so that every value reads back from its text, and `Stack([])` has two.
  const bulk = { weight, depth: depthBelow + (collection instanceof Stack ? 2 : 1) };
  checkDepth(bulk.depth);
  if (weight >= WORTH_REMEMBERING) known.set(collection, bulk);
  return bulk;
}
