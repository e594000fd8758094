import { type BTreeNode, NO_CHILDREN } from './b-tree-node.ts';
import { compareKeys } from './key.ts';
import type { Entry } from './keyed-tree.ts';
import { RankSet } from './rank-set.ts';
import type { RankedKeys } from './ranked-keys.ts';
import { sortedOrder } from './sorted-order.ts';

// The tree that inserting keys one by one gives, worked out a level at a time with no search from the root. Which keys
// leave a level depends only on the order in which keys reach it, and those that leave are the ones that reach the next.
// A key's place is its rank plus one, and a time is an index in the list of keys.

/** How a kind of B-tree splits. */
export interface Splitting {
  readonly order: number;
  /** The keys that a leaf keeps, and that any other node does. */
  readonly kept: readonly [leaf: number, inner: number];
  /** Full nodes split on the way down. */
  readonly isEarly?: boolean;
  /** A leaf copies its key up, and the leaves are chained. */
  readonly isCopy?: boolean;
}

/** The keys that reach a level, in the order of their times. */
interface Reaching {
  readonly places: Int32Array;
  readonly times: Int32Array;
}

const NEVER = 2 ** 30;

/** `entries` are by rank. The nodes are numbered as the tree itself does it. */
export function grownBTree<K, V>(
  ranked: RankedKeys,
  entries: readonly Entry<K, V>[],
  splitting: Splitting,
): { root: BTreeNode<K, V>; nextId: number } {
  const times = ranked.firsts.length < ranked.ranks.length ? ranked.firsts.toSorted() : everyTime(ranked);
  const splits: Reaching[] = [];
  const held = new Int32Array(entries.length + 1);
  for (let reaching: Reaching = { places: times.map((time) => ranked.ranks[time] + 1), times }; ; ) {
    reaching = leaving(reaching, splits.length === 0, ranked, splitting, held);
    if (reaching.places.length === 0) break;
    splits.push(reaching);
  }
  const numbering = numbered(splits, ranked, splitting);
  return { root: assembled(entries, numbering, splitting), nextId: numbering.ids.length };
}

function everyTime({ ranks }: RankedKeys): Int32Array {
  const times = new Int32Array(ranks.length);
  for (let time = 0; time < times.length; time++) times[time] = time;
  return times;
}

/** The keys that the splits of one level move up. `held` counts each node's keys, at the place that parts it from the last. */
function leaving(
  { places, times }: Reaching,
  isLeaf: boolean,
  ranked: RankedKeys,
  { order, kept: [leafKept, innerKept], isEarly, isCopy }: Splitting,
  held: Int32Array,
): Reaching {
  const [reached, parting] = [new RankSet(held.length), new RankSet(held.length)];
  const full = isEarly ? order - 1 : order;
  const kept = isLeaf ? leafKept : innerKept;
  const copied = isLeaf && isCopy ? 1 : 0;
  const [left, when] = [new Int32Array(places.length), new Int32Array(places.length)];
  let count = 0;
  held[0] = 0;
  for (let at = 0; at < places.length; at++) {
    reached.add(places[at]);
    const low = parting.before(places[at]);
    if (++held[low] < full) continue;
    // A full node takes no key before it splits, so its halves are known now.
    const time = isEarly ? nextVisit(ranked, low, parting.after(low), times[at]) : times[at];
    if (time === NEVER) continue;
    let middle = low;
    for (let passed = low > 0 ? copied : 0; passed <= kept; passed++) middle = reached.after(middle);
    parting.add(middle);
    held[low] = kept;
    held[middle] = full - kept - 1 + copied;
    left[count] = middle;
    when[count++] = time;
  }
  if (!isEarly) return { places: left.subarray(0, count), times: when.subarray(0, count) };
  const byTime = new Int32Array(sortedOrder(Array.from(when.subarray(0, count)), compareKeys));
  return { places: byTime.map((at) => left[at]), times: byTime.map((at) => when[at]) };
}

/** When a new key next falls between two places. It looks through the coming keys and the places by turns, as either may be few. */
function nextVisit({ ranks, firsts }: RankedKeys, low: number, high: number, time: number): number {
  let soonest = NEVER;
  for (let rank = low, coming = time + 1; rank < high - 1 && coming < ranks.length; rank++, coming++) {
    if (ranks[coming] >= low && ranks[coming] < high - 1 && firsts[ranks[coming]] === coming) return coming;
    if (firsts[rank] > time) soonest = Math.min(soonest, firsts[rank]);
  }
  return soonest;
}

/** The ids from `starts[place]` on are those of the nodes just right of that place, one for each level that its key has left. */
interface Numbering {
  readonly starts: Int32Array;
  readonly ids: Int32Array;
}

/** A split numbers its right half, and the first split of a level the new root as well. */
function numbered(splits: readonly Reaching[], { ranks, firsts }: RankedKeys, { isEarly }: Splitting): Numbering {
  const starts = new Int32Array(firsts.length + 2);
  const nextIds = new Int32Array(ranks.length + 1);
  starts[1] = splits.length + 1;
  nextIds[0] = 1;
  for (const { places, times } of splits) {
    for (let at = 0; at < places.length; at++) {
      starts[places[at] + 1] += 1;
      nextIds[times[at] + 1] += at === 0 ? 2 : 1;
    }
  }
  for (const sums of [starts, nextIds]) for (let at = 1; at < sums.length; at++) sums[at] += sums[at - 1];
  const ids = new Int32Array(nextIds[ranks.length]);
  for (const [level, { places, times }] of isEarly ? [...splits.entries()].reverse() : splits.entries()) {
    for (let at = 0; at < places.length; at++) {
      ids[starts[places[at]] + level] = nextIds[times[at]]++;
      if (at === 0) ids[level + 1] = nextIds[times[at]]++;
    }
  }
  return { starts, ids };
}

/** Makes the nodes in one pass over the keys. It recurses no deeper than a balanced tree is high. */
function assembled<K, V>(
  entries: readonly Entry<K, V>[],
  { starts, ids }: Numbering,
  { isCopy }: Splitting,
): BTreeNode<K, V> {
  // Pushing to a node's own arrays would leave them with room to spare.
  const waiting: BTreeNode<K, V>[][] = Array.from({ length: starts[1] }, () => []);
  const gathered: Entry<K, V>[][] = waiting.map(() => []);
  let lastLeaf: BTreeNode<K, V> | undefined;
  let place = 0;
  const nodeOn = (level: number): BTreeNode<K, V> => {
    const id = ids[starts[place] + level];
    const own = gathered[level];
    let count = 0;
    if (level > 0) waiting[level][0] = nodeOn(level - 1);
    else if (isCopy && place > 0) own[count++] = entries[place - 1];
    while (place < entries.length && starts[place + 2] - starts[place + 1] === level) {
      const entry = entries[place++];
      own[count++] = isCopy && level > 0 ? { key: entry.key, value: undefined, count: 1 } : entry;
      if (level > 0) waiting[level][count] = nodeOn(level - 1);
    }
    const children = level > 0 ? waiting[level].slice(0, count + 1) : NO_CHILDREN;
    if (level > 0 || !isCopy) return { id, entries: own.slice(0, count), children };
    const leaf = { id, entries: own.slice(0, count), children, next: undefined };
    if (lastLeaf) lastLeaf.next = leaf;
    lastLeaf = leaf;
    return leaf;
  };
  return nodeOn(starts[1] - 1);
}
