/**
 * A forest numbered level by level, so that the children of a node are a run of numbers. Rows come in any order, and
 * a walk over them would wait for memory at every step. A walk over these reads each level from left to right.
 */
export interface LevelOrder {
  /** The given node that each number stands for. Those on a cycle, or under one, have no number. */
  readonly given: Int32Array;
  /** The children of a number run from its entry here up to the next one's. */
  readonly firstChild: Int32Array;
}

/** A negative parent is none. The nodes past the end of `parents` have none either. Siblings keep their order. */
export function levelOrderOf(parents: Int32Array, roots: readonly number[], size: number): LevelOrder {
  const { starts, sorted } = sortedByParent(parents, size);
  const given = new Int32Array(size);
  const firstChild = new Int32Array(size + 1);
  given.set(roots);
  let count = roots.length;
  for (let from = 0, to = count; from < to; from = to, to = count) {
    for (let node = from; node < to; node++) {
      firstChild[node] = count;
      for (let at = starts[given[node]], end = starts[given[node] + 1]; at < end; at++) given[count++] = at;
    }
    // A loop that waits for only one thing can wait for many of them at once.
    for (let child = to; child < count; child++) given[child] = sorted[given[child]];
  }
  firstChild[count] = count;
  return { given: given.subarray(0, count), firstChild };
}

/** Sorts by counting. */
function sortedByParent(parents: Int32Array, size: number): { starts: Int32Array; sorted: Int32Array } {
  const starts = new Int32Array(size + 1);
  const sorted = new Int32Array(parents.length);
  for (let row = 0; row < parents.length; row++) if (parents[row] >= 0) starts[parents[row]] += 1;
  for (let node = 0; node < size; node++) starts[node + 1] += starts[node];
  for (let row = parents.length - 1; row >= 0; row--) if (parents[row] >= 0) sorted[--starts[parents[row]]] = row;
  return { starts, sorted };
}

const JOINED_AT_ONCE = 4_096;

/** Makes the text of each given node in their own order, and then tells it by number. */
export function textsByNumber({ given }: LevelOrder, textOf: (given: number) => string): (node: number) => string {
  const offsets = new Int32Array(given.length + 1);
  const pieces: string[] = [];
  for (let from = 0; from < given.length; from += JOINED_AT_ONCE) {
    const texts: string[] = [];
    for (let at = from; at < Math.min(given.length, from + JOINED_AT_ONCE); at++) {
      const text = textOf(at);
      texts.push(text);
      offsets[at + 1] = offsets[at] + text.length;
    }
    pieces.push(texts.join(''));
  }
  const all = pieces.join('');
  const places = new Int32Array(2 * given.length);
  for (let node = 0; node < given.length; node++) {
    places[2 * node] = offsets[given[node]];
    places[2 * node + 1] = offsets[given[node] + 1];
  }
  return (node) => all.slice(places[2 * node], places[2 * node + 1]);
}
