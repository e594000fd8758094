import { InputError } from '../errors.ts';
import { compareNumbers, equal } from './equality.ts';
import { describeKind, kindOf } from './kinds.ts';
import { itemsOf } from './sequences.ts';

/** Compares in Python's order: numbers by value, strings by code point, sequences item by item. Mixed kinds are an error. */
export function compare(a: unknown, b: unknown): number {
  let left = a;
  let right = b;
  for (;;) {
    const kind = kindOf(left);
    if (kind !== kindOf(right)) break;
    if (kind === 'number') return compareNumbers(left as number, right as number);
    if (kind === 'string') return compareStrings(left as string, right as string);
    if (kind === 'date') return compareNumbers(Number(left), Number(right));
    if (kind !== 'list' && kind !== 'tuple' && kind !== 'stack') break;

    const lefts = itemsOf(left as Iterable<unknown>);
    const rights = itemsOf(right as Iterable<unknown>);
    const shared = Math.min(lefts.length, rights.length);
    let at = 0;
    while (at < shared && equal(lefts[at], rights[at])) at += 1;
    if (at === shared) return Math.sign(lefts.length - rights.length);
    left = lefts[at];
    right = rights[at];
  }
  throw new InputError(`Cannot order ${describeKind(left)} and ${describeKind(right)}`);
}

/** JavaScript's `<` goes by UTF-16 units, which puts an emoji before U+FFFD. */
function compareStrings(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  let at = 0;
  while (at < shared && a.charCodeAt(at) === b.charCodeAt(at)) at += 1;
  return Math.sign((a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1));
}

export const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='] as const;
export type Comparison = (typeof COMPARISONS)[number];

export function isComparison(text: unknown): text is Comparison {
  return COMPARISONS.includes(text as Comparison);
}

/** Between sets, `<` and its kin test for subsets. */
export function holds(a: unknown, comparison: Comparison, b: unknown): boolean {
  if (comparison === '==') return equal(a, b);
  if (comparison === '!=') return !equal(a, b);
  const orEqual = comparison.length === 2;
  const isLess = comparison[0] === '<';
  if (kindOf(a) === 'set' && kindOf(b) === 'set') {
    const [inner, outer] = (isLess ? [a, b] : [b, a]) as ReadonlySet<unknown>[];
    return (orEqual || inner.size < outer.size) && [...inner].every((item) => outer.has(item));
  }
  const order = compare(a, b);
  return order === 0 ? orEqual : order < 0 === isLess;
}
