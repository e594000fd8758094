const WIDTH = 4;
const PARENT = 2;
const MARK = 3;

/**
 * A binary tree as rows of numbers, on which rotations wait far less for memory than on nodes. A node is its key's rank
 * plus one, and a side is 0 or 1. The row 0 is no node, and takes any write.
 */
export class RankLinks {
  readonly #rows: Int32Array;

  constructor(count: number) {
    this.#rows = new Int32Array(WIDTH * (count + 1));
  }

  child(node: number, side: number): number {
    return this.#rows[WIDTH * node + side];
  }

  parent(node: number): number {
    return this.#rows[WIDTH * node + PARENT];
  }

  /** A balance or a colour. A new node has 0. */
  mark(node: number): number {
    return this.#rows[WIDTH * node + MARK];
  }

  setMark(node: number, mark: number): void {
    this.#rows[WIDTH * node + MARK] = mark;
  }

  hang(node: number, parent: number, side: number): void {
    this.#rows[WIDTH * parent + side] = node;
    this.#rows[WIDTH * node + PARENT] = parent;
  }

  /** Rotates the node above its parent. */
  lift(node: number): void {
    const parent = this.parent(node);
    const above = this.parent(parent);
    const side = sideUnder(node, parent);
    this.hang(node, above, sideUnder(parent, above));
    this.hang(this.child(node, 1 - side), parent, side);
    this.hang(parent, node, 1 - side);
  }
}

function sideUnder(node: number, parent: number): number {
  return node > parent ? 1 : 0;
}

/** What a kind of tree does once an insertion has reached the key, which `isNew` or a repeat. */
export type Settling = (links: RankLinks, node: number, isNew: boolean) => void;

/** The mark is the left height less the right. */
export const settleAvl: Settling = (links, node, isNew) => {
  for (
    let child = node, parent = links.parent(node);
    isNew && parent > 0;
    child = parent, parent = links.parent(child)
  ) {
    const lean = child < parent ? 1 : -1;
    const balance = links.mark(parent) + lean;
    links.setMark(parent, balance === lean ? lean : 0);
    if (balance === lean) continue;
    if (balance === 0) return;
    const top = links.mark(child) === lean ? child : links.child(child, child < parent ? 1 : 0);
    if (top !== child) {
      links.setMark(parent, links.mark(top) === lean ? -lean : 0);
      links.setMark(child, links.mark(top) === -lean ? lean : 0);
      links.lift(top);
    }
    links.lift(top);
    links.setMark(top, 0);
    return;
  }
};

export const RED = 0;
const BLACK = 1;

export const settleRedBlack: Settling = (links, added, isNew) => {
  for (let node = added; isNew; ) {
    const parent = links.parent(node);
    if (parent === 0) links.setMark(node, BLACK);
    if (parent === 0 || links.mark(parent) === BLACK) return;
    const grandparent = links.parent(parent);
    const uncle = links.child(grandparent, 1 - sideUnder(parent, grandparent));
    links.setMark(grandparent, RED);
    if (uncle === 0 || links.mark(uncle) === BLACK) {
      const top = sideUnder(node, parent) === sideUnder(parent, grandparent) ? parent : node;
      if (top === node) links.lift(top);
      links.lift(top);
      links.setMark(top, BLACK);
      return;
    }
    links.setMark(parent, BLACK);
    links.setMark(uncle, BLACK);
    node = grandparent;
  }
};

export const settleLeftLeaning: Settling = (links, added, isNew) => {
  const isRed = (node: number): boolean => node > 0 && links.mark(node) === RED;
  const lifted = (node: number): number => {
    links.setMark(node, links.mark(links.parent(node)));
    links.setMark(links.parent(node), RED);
    links.lift(node);
    return node;
  };
  let node = added;
  // Above a black node, nothing has changed.
  while (isNew && isRed(node) && links.parent(node) > 0) {
    node = links.parent(node);
    if (isRed(links.child(node, 1)) && !isRed(links.child(node, 0))) node = lifted(links.child(node, 1));
    if (isRed(links.child(node, 0)) && isRed(links.child(links.child(node, 0), 0))) node = lifted(links.child(node, 0));
    if (!isRed(links.child(node, 0)) || !isRed(links.child(node, 1))) continue;
    links.setMark(node, RED);
    for (const side of [0, 1]) links.setMark(links.child(node, side), BLACK);
  }
  if (links.parent(node) === 0) links.setMark(node, BLACK);
};
