import type { RunHistory } from '../trace/history.ts';
import { isThing, Literal, type Thing, type Value } from '../trace/thing.ts';

const COUNTS_FROM_ZERO = /-\s*1\s*\)\s*(?:\/|>>)|\+\s*2\b|heapq/;
const HALVES = /\/\s*2\b|>>>?\s*1\b|2\s*\*|\*\s*2\b/;

/**
 * Whether the root of a heap is at index 0 or 1. Keys pass through the root, but a cell that is only there to be skipped
 * is filled when the list is made, and never again. Where that does not settle it, the code's arithmetic is the guess.
 */
export function firstIndexOf(list: Thing, { callAt }: RunHistory, code: string): { first: number; isGuessed: boolean } {
  const atZero = new Set<Value>();
  const others = new Set<Value>();
  let [isWorkedOn, madeWith] = [false, 0];
  list.eachWrite((index, value, time) => {
    const isMaking = time === list.born || callAt[time]?.kind === 'constructor';
    if (time === list.born) madeWith += 1;
    if (value !== null) (index === 0 ? atZero : others).add(value);
    if (index === 0 && value !== null && !isMaking && !callAt[time]?.isDriver) isWorkedOn = true;
  });
  const sure = (first: number) => ({ first, isGuessed: false });
  if (others.size === 0 && isWorkedOn) return sure(0);
  if (atZero.size === 0) return sure(others.size > 0 ? 1 : 0);
  const [[dummy], item] = [[...atZero].slice(-1), [...others].at(-1)];
  if (isWorkedOn || (atZero.size > 1 && others.has(dummy))) return sure(0);
  const isInfinite = dummy instanceof Literal && /^-?(?:inf|\d{17})/i.test(dummy.text);
  if (isInfinite || (item !== undefined && isThing(dummy) !== isThing(item))) return sure(1);
  if (madeWith === 1 && callAt[list.born]?.kind === 'constructor' && !dummy) return sure(1);
  return { first: !COUNTS_FROM_ZERO.test(code) && HALVES.test(code) ? 1 : 0, isGuessed: true };
}
