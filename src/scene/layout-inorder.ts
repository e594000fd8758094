import { Flag, type FlatTree } from './flat-tree.ts';
import type { Levels } from './levels.ts';

/**
 * One column a node, in linear time. A node stands after the first half of its children, so the columns of a
 * search tree are its keys in order, and a rotation moves nodes only up and down.
 */
export function layoutInorder(tree: FlatTree, levels: Levels, roomOf: (index: number) => number): Float64Array {
  const { order, childStart, start } = levels;
  const across = new Float64Array(tree.count);
  // By rank: first the room that each subtree takes, then where it begins.
  const span = new Float64Array(order.length);
  for (let rank = order.length - 1; rank >= 0; rank--) {
    let room = roomOf(order[rank]);
    for (let child = childStart[rank]; child < childStart[rank + 1]; child++) room += span[child];
    span[rank] = room;
  }

  const place = (from: number, to: number, begin: number): number => {
    let next = begin;
    for (let rank = from; rank < to; rank++) {
      const room = span[rank];
      span[rank] = next;
      next += room;
    }
    return next;
  };

  place(0, start[1], 0);
  for (let rank = 0; rank < order.length; rank++) {
    const from = childStart[rank];
    const to = childStart[rank + 1];
    const middle = to - from === 1 && tree.flags[order[from]] & Flag.left ? to : (from + to) >>> 1;
    const column = place(from, middle, span[rank]);
    const room = roomOf(order[rank]);
    across[order[rank]] = column + room / 2;
    place(middle, to, column + room);
  }
  return across;
}
