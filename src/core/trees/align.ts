// Pairs the items of two lists as a diff does, so that one inserted item leaves all the others paired. Each way of
// telling items apart gets one pass, the strictest first. A pass pairs equal items within the gaps that are still open,
// and keeps the longest run of such pairs that is in order on both sides.

/** For each item of the first list, the index of its partner in the second, or -1. */
export interface Alignment {
  readonly partners: Int32Array;
  /** The items of the first list whose partner stands out of order. */
  readonly moved: ReadonlySet<number>;
}

/** Items that give the same are taken for the same item. */
type Identity<Item> = (item: Item) => unknown;

/** The free indexes of both lists between one pair and the next. */
type Gap = [ours: number[], theirs: number[]];

/** What `identities` leave unpaired has moved if the last of them finds it elsewhere, and else is paired by place. */
export function aligned<Item>(
  ours: readonly Item[],
  theirs: readonly Item[],
  identities: readonly Identity<Item>[],
): Alignment {
  const partners = new Int32Array(ours.length).fill(-1);
  const equalPairs = ([left, right]: Gap, identityOf: Identity<Item>): [number, number][] => {
    const waiting = new Map<unknown, number[]>();
    for (const at of right.toReversed()) {
      const identity = identityOf(theirs[at]);
      if (!waiting.get(identity)?.push(at)) waiting.set(identity, [at]);
    }
    return left.flatMap((at): [number, number][] => {
      const partner = waiting.get(identityOf(ours[at]))?.pop();
      return partner === undefined ? [] : [[at, partner]];
    });
  };
  for (const identityOf of identities) {
    for (const [left, right] of gapsOf(partners, theirs.length)) {
      // Equal ends are paired first, so that a repeated item is not taken for one of its twins far away.
      const isPair = (at: number): boolean =>
        identityOf(ours[left.at(at) as number]) === identityOf(theirs[right.at(at) as number]);
      const most = Math.min(left.length, right.length);
      let [head, tail] = [0, 0];
      for (; head < most && isPair(head); head++) partners[left[head]] = right[head];
      for (; head + tail < most && isPair(-1 - tail); tail++)
        partners[left[left.length - 1 - tail]] = right[right.length - 1 - tail];
      const middle: Gap = [left.slice(head, left.length - tail), right.slice(head, right.length - tail)];
      for (const [at, partner] of longestRise(equalPairs(middle, identityOf))) partners[at] = partner;
    }
  }

  const gaps = gapsOf(partners, theirs.length);
  const free: Gap = [gaps.flatMap(([left]) => left), gaps.flatMap(([, right]) => right)];
  const moves = new Map(equalPairs(free, identities[identities.length - 1]));
  const taken = new Set(moves.values());
  for (const [left, right] of gaps) {
    const spare = right.filter((at) => !taken.has(at)).reverse();
    for (const at of left) partners[at] = moves.get(at) ?? spare.pop() ?? -1;
  }
  return { partners, moved: new Set(moves.keys()) };
}

/** The partners so far must rise. */
function gapsOf(partners: Int32Array, theirCount: number): Gap[] {
  const gaps: Gap[] = [];
  let [left, next]: [number[], number] = [[], 0];
  for (let at = 0; at <= partners.length; at++) {
    const partner = at < partners.length ? partners[at] : theirCount;
    if (partner < 0) {
      left.push(at);
      continue;
    }
    if (left.length > 0 || next < partner)
      gaps.push([left, Array.from({ length: partner - next }, (_, step) => next + step)]);
    [left, next] = [[], partner + 1];
  }
  return gaps;
}

/** The longest run of pairs whose second index rises, by patience sorting. */
function longestRise(pairs: readonly [number, number][]): [number, number][] {
  const ends: number[] = [];
  const before = new Int32Array(pairs.length);
  for (const [at, [, partner]] of pairs.entries()) {
    let low = 0;
    for (let high = ends.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (pairs[ends[middle]][1] < partner) low = middle + 1;
      else high = middle;
    }
    before[at] = ends[low - 1] ?? -1;
    ends[low] = at;
  }
  const run: [number, number][] = [];
  for (let at = ends.at(-1) ?? -1; at >= 0; at = before[at]) run.push(pairs[at]);
  return run;
}
