import { RankLinks } from './rank-links.ts';
import type { RankedKeys } from './ranked-keys.ts';

/**
 * The splay tree of the keys. It keeps the way down in place of parents, and the splayed node's two subtrees apart
 * until it is on top, so that no node off the path is touched.
 */
export function splayedLinks({ ranks, firsts }: RankedKeys): RankLinks {
  /** Each node has two cells here. A node is its key's rank plus one. */
  const children = new Int32Array(2 * firsts.length + 2);
  const path = new Int32Array(firsts.length);
  const subtrees = new Int32Array(2);
  let root = 0;
  for (let index = 0; index < ranks.length; index++) {
    const node = ranks[index] + 1;
    let depth = 0;
    for (let at = root; at !== 0 && at !== node; at = children[2 * at + sideOf(node, at)]) path[depth++] = at;
    subtrees[0] = children[2 * node];
    subtrees[1] = children[2 * node + 1];
    while (depth > 0) {
      const parent = path[--depth];
      const side = sideOf(node, parent);
      children[2 * parent + side] = subtrees[1 - side];
      subtrees[1 - side] = parent;
      if (depth === 0) break;
      const grandparent = path[--depth];
      if (sideOf(node, grandparent) === side) {
        children[2 * grandparent + side] = children[2 * parent + 1 - side];
        children[2 * parent + 1 - side] = grandparent;
      } else {
        children[2 * grandparent + 1 - side] = subtrees[side];
        subtrees[side] = grandparent;
      }
    }
    children[2 * node] = subtrees[0];
    children[2 * node + 1] = subtrees[1];
    root = node;
  }
  const links = new RankLinks(firsts.length);
  for (let slot = 2; slot < children.length; slot++) links.hang(children[slot], slot >> 1, slot & 1);
  return links;
}

/** It goes by the sign bit, as a branch here would be mispredicted half the time. */
function sideOf(node: number, above: number): number {
  return (above - node) >>> 31;
}
