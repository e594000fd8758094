import { alignedDigits, compareKeys, compareWords, Numeral, unitRank } from './key.ts';

/** Below this many keys, a comparison sort beats the set-up of a radix sort. */
const RADIX_FROM = 256;
const DIGIT_BITS = 11;
const DIGIT_VALUES = 1 << DIGIT_BITS;
const HIGH_WORD = new Uint32Array(Float64Array.of(1).buffer)[0] === 0 ? 1 : 0;

/** The indexes of `keys` in sorted order. Equal keys stay in arrival order, and lie within a stretch that is filled in `doubtful`. */
export function sortedOrder<K>(
  keys: readonly K[],
  compare: (a: K, b: K) => number,
  doubtful?: Uint8Array,
): Uint32Array {
  const order = new Uint32Array(keys.length);
  const sortByComparing = (part: Uint32Array): void => {
    part.sort((a, b) => compare(keys[a], keys[b]) || a - b);
  };
  if (keys.length < RADIX_FROM || compare !== compareKeys || !keys.every(suitsRadix)) {
    for (let index = 0; index < keys.length; index++) order[index] = index;
    sortByComparing(order);
    doubtful?.fill(1);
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
  const doubt = ({ byteOffset, length, BYTES_PER_ELEMENT: size }: Uint32Array): unknown =>
    doubtful?.fill(1, byteOffset / size, byteOffset / size + length);
  radixSort(numbers, nearest, (tied) => {
    doubt(tied);
    if (!tied.some((index) => keys[index] instanceof Numeral)) return;
    // Long serial numbers tie by the thousand as doubles.
    const first = textOf(tied[0]);
    if (tied.every((index) => alignedDigits(textOf(index), first))) sortAsWords(tied, textOf);
    else sortByComparing(tied);
  });
  sortAsWords(words, (index) => keys[index] as string, doubt);
  return order;
}

/** Most significant digit first: words that tie on one stretch are sorted again on the next. */
function sortAsWords(
  indexes: Uint32Array,
  wordOf: (index: number) => string,
  doubt?: (part: Uint32Array) => void,
): void {
  let highest = 0;
  for (const index of indexes) {
    const word = wordOf(index);
    for (let at = 0; at < word.length; at++) highest = Math.max(highest, unitRank(word.charCodeAt(at)));
  }
  // As many UTF-16 units a pass as fit the 53 bits of a double, each with room for "past the end".
  const base = highest + 2;
  const units = Math.floor(52 / Math.log2(base));
  const stretchRank = (word: string, offset: number): number => {
    let rank = 0;
    for (let at = offset; at < offset + units; at++)
      rank = rank * base + (at < word.length ? unitRank(word.charCodeAt(at)) + 1 : 0);
    return rank;
  };
  const pending = [{ part: indexes, offset: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { part, offset } = next;
    if (part.length < RADIX_FROM) {
      part.sort((a, b) => compareWords(wordOf(a), wordOf(b)) || a - b);
      doubt?.(part);
      continue;
    }
    const rest = offset + units;
    radixSort(
      part,
      (index) => stretchRank(wordOf(index), offset),
      (tied) => (wordOf(tied[0]).length >= rest ? pending.push({ part: tied, offset: rest }) : doubt?.(tied)),
    );
  }
}

function suitsRadix(key: unknown): boolean {
  return typeof key === 'number' ? !Number.isNaN(key) : typeof key === 'string' || key instanceof Numeral;
}

/** A stable sort of `indexes`, in place, on the bits of each one's rank. Each run of equal ranks goes to `onTie`. */
function radixSort(indexes: Uint32Array, rankOf: (index: number) => number, onTie: (tied: Uint32Array) => void): void {
  const { length } = indexes;
  const ranks = new Float64Array(length);
  // Adding zero turns -0 into 0.
  for (let at = 0; at < length; at++) ranks[at] = rankOf(indexes[at]) + 0;
  // The bits travel with their indexes, so that every pass reads in order.
  let [bits, spareBits]: Uint32Array[] = [sortableBits(ranks), new Uint32Array(2 * length)];
  let [from, to]: Uint32Array[] = [indexes, new Uint32Array(length)];
  const starts = new Uint32Array(DIGIT_VALUES + 1);
  for (const word of [1 - HIGH_WORD, HIGH_WORD]) {
    let varying = 0;
    for (let at = 1; at < length; at++) varying |= bits[2 * at + word] ^ bits[word];
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      if (((varying >>> shift) & (DIGIT_VALUES - 1)) === 0) continue;
      distribute(bits, from, spareBits, to, word, shift, starts.fill(0));
      [bits, spareBits, from, to] = [spareBits, bits, to, from];
    }
  }
  if (from !== indexes) indexes.set(from);

  for (let start = 0, end = 1; end <= length; end++) {
    if (end < length && bits[2 * start] === bits[2 * end] && bits[2 * start + 1] === bits[2 * end + 1]) continue;
    if (end - start > 1) onTie(indexes.subarray(start, end));
    start = end;
  }
}

/** One pass of a counting sort. */
function distribute(
  bits: Uint32Array,
  from: Uint32Array,
  toBits: Uint32Array,
  to: Uint32Array,
  word: number,
  shift: number,
  starts: Uint32Array,
): void {
  for (let at = 0; at < from.length; at++) starts[((bits[2 * at + word] >>> shift) & (DIGIT_VALUES - 1)) + 1] += 1;
  for (let digit = 1; digit < DIGIT_VALUES; digit++) starts[digit] += starts[digit - 1];
  for (let at = 0; at < from.length; at++) {
    const place = starts[(bits[2 * at + word] >>> shift) & (DIGIT_VALUES - 1)]++;
    to[place] = from[at];
    toBits[2 * place] = bits[2 * at];
    toBits[2 * place + 1] = bits[2 * at + 1];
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
