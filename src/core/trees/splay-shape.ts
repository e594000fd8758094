import { type Arrivals, neighboursOf } from './arrivals.ts';

/** A key's left child, right child and parent, each as its rank plus one. The row 0 is no node, and takes any write. */
export const LINKS = 3;
export const PARENT = 2;

/** The links that splaying each key in leaves. It takes some 30 rotations a key, which are quicker on numbers than on nodes. */
export function splayShape(arrivals: Arrivals): Int32Array {
  const { ranks, firsts } = arrivals;
  const neighbours = neighboursOf(arrivals);
  const links = new Int32Array(LINKS * (firsts.length + 1));
  const sideOf = (node: number): number => Number(links[LINKS * links[LINKS * node + PARENT] + 1] === node);
  const hang = (node: number, parent: number, side: number): void => {
    links[LINKS * parent + side] = node;
    links[LINKS * node + PARENT] = parent;
  };
  const lift = (node: number, side: number): void => {
    const parent = links[LINKS * node + PARENT];
    hang(node, links[LINKS * parent + PARENT], sideOf(parent));
    hang(links[LINKS * node + 1 - side], parent, side);
    hang(parent, node, 1 - side);
  };

  for (let index = 0; index < ranks.length; index++) {
    const node = ranks[index] + 1;
    if (firsts[node - 1] === index) {
      const below = neighbours[2 * index] + 1;
      const isRight = below > 0 && links[LINKS * below + 1] === 0;
      hang(node, isRight ? below : neighbours[2 * index + 1] + 1, Number(isRight));
    }
    for (let parent = links[LINKS * node + PARENT]; parent > 0; parent = links[LINKS * node + PARENT]) {
      const side = sideOf(node);
      if (links[LINKS * parent + PARENT] === 0) lift(node, side);
      else {
        const outer = sideOf(parent);
        lift(side === outer ? parent : node, side);
        lift(node, outer);
      }
    }
  }
  return links;
}
