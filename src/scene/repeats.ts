import type { TreeWrapper } from '../protocol/wrapper.ts';

// A caller's structure may reach one node in several ways. Met again below itself, the node closes a cycle. Met again
// elsewhere, it is shared, and is drawn once more with all that is below it. A chain of shared nodes doubles the
// drawing at each level, so the copies are counted, and the walk starts afresh with links once they are too many.

/** So many copies are always drawn, and beyond that so many for each other box. */
const MOST_COPIES = { always: 500, each: 4 };

/** What makes two nodes the same one. */
export function identityOf<Node>(node: Node, wrapper: Pick<TreeWrapper<Node>, 'identity' | 'id'>): unknown {
  return wrapper.identity?.(node) ?? wrapper.id?.(node) ?? node;
}

/** Notices the nodes that a walk in preorder meets more than once. */
export class Repeats<Node> {
  readonly #wrapper: TreeWrapper<Node>;
  /** The latest box of each node. */
  readonly #latest = new Map<unknown, number>();
  /** This holds, for each box, the first box of the same node. */
  readonly #firsts: number[] = [];
  readonly #path: number[] = [];
  readonly #isOnPath: boolean[] = [];
  readonly #hasChildren: boolean[] = [];
  /** The box, or one above it, is not the first of its node. */
  readonly #isRepeat: boolean[] = [];
  /** The first boxes of the nodes that have several parents. */
  readonly #shared = new Set<number>();
  /** The boxes that are drawn again only because an ancestor is. */
  #copies = 0;

  constructor(wrapper: TreeWrapper<Node>) {
    this.#wrapper = wrapper;
  }

  get isExploding(): boolean {
    return this.#copies > Math.max(MOST_COPIES.always, MOST_COPIES.each * (this.#firsts.length - this.#copies));
  }

  /** The boxes of the nodes that have several parents. */
  get sharedBoxes(): Set<number> {
    const boxes = new Set<number>();
    if (this.#shared.size > 0)
      for (const [box, first] of this.#firsts.entries()) if (this.#shared.has(first)) boxes.add(box);
    return boxes;
  }

  /** If the node has a box already, notes that it is shared, and returns the box for a link to point at. */
  linkTo(node: Node): number | undefined {
    const earlier = this.#earlier(node, identityOf(node, this.#wrapper));
    if (earlier !== undefined) this.#shared.add(earlier);
    return earlier;
  }

  /** Notes that the node is given a box, and says whether it is its own ancestor. */
  closesCycle(node: Node, box: number, parent: number): boolean {
    const path = this.#path;
    while (path.length > 0 && path[path.length - 1] !== parent) this.#isOnPath[path.pop() as number] = false;
    if (parent >= 0) this.#hasChildren[parent] = true;
    const identity = identityOf(node, this.#wrapper);
    const earlier = this.#earlier(node, identity);
    const isCycle = earlier !== undefined && this.#isOnPath[earlier];
    const isUnderCopy = parent >= 0 && this.#isRepeat[parent];
    this.#isRepeat[box] = isUnderCopy || earlier !== undefined;
    if (isUnderCopy) this.#copies += 1;
    this.#firsts[box] = earlier === undefined || isCycle ? box : this.#firsts[earlier];
    this.#hasChildren[box] = false;
    this.#isOnPath[box] = !isCycle;
    if (isCycle) return true;
    if (earlier !== undefined && !isUnderCopy) this.#shared.add(this.#firsts[box]);
    this.#latest.set(identity, box);
    path.push(box);
    return false;
  }

  #earlier(node: Node, identity: unknown): number | undefined {
    const box = this.#latest.get(identity);
    if (box === undefined) return undefined;
    // Two leaves that are equal numbers or strings are not one node, unless the wrapper's ids say so.
    const isMereValue = Object(identity) !== identity && identity === node && !this.#wrapper.id;
    return isMereValue && !this.#hasChildren[box] ? undefined : box;
  }
}
