import { alignedDigits, compareKeys, compareWords, Numeral, unitRank } from './key.ts';

/** Below this many keys, a comparison sort beats the set-up of a radix sort. */
const RADIX_FROM = 256;
/** Three UTF-16 units, each with room for "past the end", fit the 53 bits of a double. */
const UNITS_A_PASS = 3;
const UNIT_VALUES = 0x10001;
const HIGH_WORD = new Uint32Array(Float64Array.of(1).buffer)[0] === 0 ? 1 : 0;

/** The indexes of `keys` in sorted order. Equal keys stay in arrival order. */
export function sortedOrder<K>(keys: readonly K[], compare: (a: K, b: K) => number): Uint32Array {
  const order = new Uint32Array(keys.length);
  const sortByComparing = (part: Uint32Array): void => {
    part.sort((a, b) => compare(keys[a], keys[b]) || a - b);
  };
  if (compare !== compareKeys || !keys.every(suitsRadix)) {
    for (let index = 0; index < keys.length; index++) order[index] = index;
    sortByComparing(order);
    return order;
  }

  let filled = 0;
  for (let index = 0; index < keys.length; index++) if (typeof keys[index] !== 'string') order[filled++] = index;
  const numbers = order.subarray(0, filled);
  const words = order.subarray(filled);
  for (let index = 0; index < keys.length; index++) if (typeof keys[index] === 'string') order[filled++] = index;

  const nearest = (index: number): number => {
    const key = keys[index];
    return key instanceof Numeral ? key.nearest : Number(key);
  };
  const textOf = (index: number): string => {
    const key = keys[index];
    return key instanceof Numeral ? key.text : String(key);
  };
  radixSort(numbers, nearest, (tied) => {
    if (!tied.some((index) => keys[index] instanceof Numeral)) return;
    // Long serial numbers tie by the thousand as doubles.
    const first = textOf(tied[0]);
    if (tied.every((index) => alignedDigits(textOf(index), first))) sortAsWords(tied, textOf);
    else sortByComparing(tied);
  });
  sortAsWords(words, (index) => keys[index] as string);
  return order;
}

/** Most significant digit first: words that tie on one stretch are sorted again on the next. */
function sortAsWords(indexes: Uint32Array, wordOf: (index: number) => string): void {
  const pending: { part: Uint32Array; offset: number }[] = [];
  const sort = (part: Uint32Array, offset: number): void => {
    if (part.length >= RADIX_FROM) pending.push({ part, offset });
    else part.sort((a, b) => compareWords(wordOf(a), wordOf(b)) || a - b);
  };
  sort(indexes, 0);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { part, offset } = next;
    const rest = offset + UNITS_A_PASS;
    radixSort(
      part,
      (index) => stretchRank(wordOf(index), offset),
      (tied) => {
        if (wordOf(tied[0]).length >= rest) sort(tied, rest);
      },
    );
  }
}

function suitsRadix(key: unknown): boolean {
  return typeof key === 'number' ? !Number.isNaN(key) : typeof key === 'string' || key instanceof Numeral;
}

function stretchRank(word: string, offset: number): number {
  let rank = 0;
  for (let at = offset; at < offset + UNITS_A_PASS; at++) {
    rank = rank * UNIT_VALUES + (at < word.length ? unitRank(word.charCodeAt(at)) + 1 : 0);
  }
  return rank;
}

/** A stable sort of `indexes`, in place, on the bytes of each one's rank. Each run of equal ranks goes to `onTie`. */
function radixSort(indexes: Uint32Array, rankOf: (index: number) => number, onTie: (tied: Uint32Array) => void): void {
  const { length } = indexes;
  const ranks = new Float64Array(length);
  // Adding zero turns -0 into 0.
  for (let at = 0; at < length; at++) ranks[at] = rankOf(indexes[at]) + 0;
  const bits = sortableBits(ranks);

  let from = new Uint32Array(length);
  let to = new Uint32Array(length);
  for (let at = 0; at < length; at++) from[at] = at;
  const starts = new Uint32Array(257);
  for (let byte = 0; byte < 8; byte++) {
    const word = byte < 4 ? 1 - HIGH_WORD : HIGH_WORD;
    const shift = (byte % 4) * 8;
    starts.fill(0);
    for (let at = 0; at < length; at++) starts[((bits[2 * at + word] >>> shift) & 255) + 1] += 1;
    if (starts.includes(length)) continue;
    for (let digit = 1; digit < 256; digit++) starts[digit] += starts[digit - 1];
    for (let at = 0; at < length; at++) to[starts[(bits[2 * from[at] + word] >>> shift) & 255]++] = from[at];
    [from, to] = [to, from];
  }
  for (let at = 0; at < length; at++) to[at] = indexes[from[at]];
  indexes.set(to);

  for (let start = 0, end = 1; end <= length; end++) {
    const first = 2 * from[start];
    const other = 2 * from[Math.min(end, length - 1)];
    if (end < length && bits[first] === bits[other] && bits[first + 1] === bits[other + 1]) continue;
    if (end - start > 1) onTie(indexes.subarray(start, end));
    start = end;
  }
}

/** Rewrites doubles in place so that their bits, read as unsigned integers, are in numeric order. */
function sortableBits(doubles: Float64Array): Uint32Array {
  const bits = new Uint32Array(doubles.buffer);
  for (let at = 0; at < bits.length; at += 2) {
    const allIfNegative = bits[at + HIGH_WORD] >> 31;
    bits[at + HIGH_WORD] ^= allIfNegative | 0x80000000;
    bits[at + 1 - HIGH_WORD] ^= allIfNegative;
  }
  return bits;
}
