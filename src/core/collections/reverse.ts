import { checkNodeCount } from '../limits.ts';
import type { PlainNode } from '../trees/plain.ts';
import { graphemesOf } from './graphemes.ts';
import { itemsOf, type Same, sameType } from './sequences.ts';

/** Gives what a reversal moves about: the graphemes of a string, or else the items. */
export function piecesOf(sequence: Iterable<unknown>): readonly unknown[] {
  return typeof sequence === 'string' ? graphemesOf(sequence) : itemsOf(sequence);
}

/** Returns a reversed copy, of the type that was given. A string is reversed by grapheme. */
export function reverse<Sequence extends Iterable<unknown>>(sequence: Sequence): Same<Sequence> {
  const items = piecesOf(sequence);
  const reversed: unknown[] = [];
  for (let at = items.length - 1; at >= 0; at--) reversed.push(items[at]);
  return sameType(sequence, reversed);
}

type OnReturn = (given: readonly unknown[], returned: readonly unknown[]) => void;

/** Recursing on halves, not on the tail, keeps the depth logarithmic. */
function reverseHalves(items: readonly unknown[], onReturn?: OnReturn): unknown[] {
  let reversed: unknown[];
  if (items.length < 2) {
    reversed = items.slice();
  } else {
    const front = reverseHalves(items.slice(0, items.length >> 1), onReturn);
    reversed = reverseHalves(items.slice(items.length >> 1), onReturn).concat(front);
  }
  onReturn?.(items, reversed);
  return reversed;
}

/** Gives the same result as `reverse`, by recursion: the back half reversed, then the front half reversed. */
export function reverseRecursively<Sequence extends Iterable<unknown>>(sequence: Sequence): Same<Sequence> {
  return sameType(sequence, reverseHalves(piecesOf(sequence)));
}

/** Records the calls that `reverseRecursively` makes. A label is what a call was given, and a value what it returned. */
export function reversalTree<Sequence extends Iterable<unknown>>(
  sequence: Sequence,
  show: (part: Same<Sequence>) => string,
): PlainNode {
  const items = piecesOf(sequence);
  checkNodeCount(2 * items.length - 1);
  const shown = (part: readonly unknown[]) => show(sameType(sequence, part.slice()));
  const finished: PlainNode[] = [];
  reverseHalves(items, (given, returned) => {
    const children = given.length < 2 ? [] : finished.splice(-2);
    finished.push({ label: shown(given), value: shown(returned), children });
  });
  return finished[0];
}
