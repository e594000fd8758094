import { checkNodeCount } from '../limits.ts';
import { RankLinks, type Settling } from './rank-links.ts';
import { sortedOrder } from './sorted-order.ts';

// At a million keys, an insertion spends its time waiting for memory on the way down. With all the keys in hand, one
// sort tells where each will land. The trees that use this are tested against their own `insert`.

/** A list of keys, by their ranks among its different keys. */
export interface RankedKeys {
  /** This holds the rank of each key of the list. */
  readonly ranks: Int32Array;
  /** For each rank, this holds the index at which its key first comes. */
  readonly firsts: Int32Array;
}

export function rankedKeysOf<K>(keys: readonly K[], compare: (a: K, b: K) => number): RankedKeys {
  const doubtful = new Uint8Array(keys.length);
  const order = sortedOrder(keys, compare, doubtful);
  const ranks = new Int32Array(keys.length);
  const firsts = new Int32Array(keys.length);
  let count = 0;
  for (let at = 0; at < order.length; at++) {
    if (at === 0 || !doubtful[at] || compare(keys[order[at - 1]], keys[order[at]]) !== 0) firsts[count++] = order[at];
    ranks[order[at]] = count - 1;
  }
  checkNodeCount(count);
  return { ranks, firsts: firsts.subarray(0, count) };
}

/** Counts, for each rank, the different keys that came before its key. */
export function turnsOf({ ranks, firsts }: RankedKeys): Int32Array {
  if (firsts.length === ranks.length) return firsts;
  const turns = new Int32Array(firsts.length);
  let turn = 0;
  for (let index = 0; index < ranks.length; index++) if (firsts[ranks[index]] === index) turns[ranks[index]] = turn++;
  return turns;
}

/** Two for each index at which a key first comes: the ranks of its neighbours among those before it, or -1. */
function neighboursOf({ ranks, firsts }: RankedKeys): Int32Array {
  const neighbours = new Int32Array(2 * ranks.length).fill(-1);
  const earlier: number[] = [];
  for (let rank = 0; rank < firsts.length; rank++) {
    while (earlier.length > 0 && firsts[earlier[earlier.length - 1]] > firsts[rank])
      neighbours[2 * firsts[earlier.pop() as number] + 1] = rank;
    if (earlier.length > 0) neighbours[2 * firsts[rank]] = earlier[earlier.length - 1];
    earlier.push(rank);
  }
  return neighbours;
}

/** Makes one entry for each different key, in key order. */
export function entriesOf<K, V>(
  keys: readonly K[],
  values: readonly (V | undefined)[],
  { firsts }: RankedKeys,
): { key: K; value: V | undefined; count: number }[] {
  const entries = new Array(firsts.length);
  for (let rank = 0; rank < firsts.length; rank++)
    entries[rank] = { key: keys[firsts[rank]], value: values[firsts[rank]], count: 1 };
  return entries;
}

/** No key is searched for: each hangs from a neighbour that came before it. */
export function linksOf(ranked: RankedKeys, settle: Settling): RankLinks {
  const { ranks, firsts } = ranked;
  const neighbours = neighboursOf(ranked);
  const links = new RankLinks(firsts.length);
  for (let index = 0; index < ranks.length; index++) {
    const node = ranks[index] + 1;
    const isNew = firsts.length === ranks.length || firsts[node - 1] === index;
    const below = neighbours[2 * index] + 1;
    if (isNew && below > 0 && links.child(below, 1) === 0) links.hang(node, below, 1);
    else if (isNew) links.hang(node, neighbours[2 * index + 1] + 1, 0);
    settle(links, node, isNew);
  }
  return links;
}
