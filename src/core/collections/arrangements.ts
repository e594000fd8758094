import { InputError } from '../errors.ts';
import { checkItemCount, checkNestedItemCount, itemsOf, type Same, sameType } from './sequences.ts';
import { picked } from './sort.ts';

/** Lists every order of the items. Like `subset` and `combo`, it goes by position, so repeated items give repeated results. */
export function permute<Sequence extends Iterable<unknown>>(sequence: Sequence): Same<Sequence>[] {
  return arrange(sequence, undefined, true);
}

/** Lists every ordered pick of `size` items. */
export function subset<Sequence extends Iterable<unknown>>(sequence: Sequence, size: number): Same<Sequence>[] {
  return arrange(sequence, size, true);
}

/** Lists every pick of `size` items, where order does not matter. */
export function combo<Sequence extends Iterable<unknown>>(sequence: Sequence, size: number): Same<Sequence>[] {
  return arrange(sequence, size, false);
}

/** The count only grows from factor to factor, so the first one past the limit ends the work. */
function checkPickCount(length: number, size: number, ordered: boolean): void {
  const factors = ordered ? size : Math.min(size, length - size);
  let count = 1;
  for (let factor = 0; factor < factors; factor++) {
    count = (count * (length - factor)) / (ordered ? 1 : factor + 1);
    checkItemCount(count);
  }
  checkNestedItemCount(count * (size + 1));
}

/** Backtracks over positions with an explicit stack, since a pick can be as long as the input. */
function arrange<Sequence extends Iterable<unknown>>(
  sequence: Sequence,
  wanted: number | undefined,
  ordered: boolean,
): Same<Sequence>[] {
  const items = itemsOf(sequence);
  const size = wanted ?? items.length;
  if (size > items.length) return [];
  if (!Number.isInteger(size) || size < 0) throw new InputError('The size of a pick is a whole number, 0 or more');
  checkPickCount(items.length, size, ordered);

  const picks: Same<Sequence>[] = [];
  const chosen: number[] = [];
  const isTaken = new Uint8Array(items.length);
  let candidate = 0;
  for (;;) {
    const lastCandidate = ordered ? items.length - 1 : items.length - size + chosen.length;
    while (isTaken[candidate]) candidate += 1;
    if (chosen.length < size && candidate <= lastCandidate) {
      chosen.push(candidate);
      isTaken[candidate] = 1;
      if (ordered) candidate = 0;
      continue;
    }
    if (chosen.length === size) picks.push(sameType(sequence, picked(items, chosen)));
    const undone = chosen.pop();
    if (undone === undefined) return picks;
    isTaken[undone] = 0;
    candidate = undone + 1;
  }
}
