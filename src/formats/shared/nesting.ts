import { checkNodeCount } from '../../core/limits.ts';
import type { PlainNode } from '../../core/trees/plain.ts';

/** Builds trees from nodes in preorder: each is the child of the last one with a lower rank. */
export class Nesting {
  readonly roots: PlainNode[] = [];
  readonly #open: { readonly node: PlainNode; readonly rank: number }[] = [];
  #count = 0;

  get last(): PlainNode | undefined {
    return this.#open.at(-1)?.node;
  }

  /** The innermost node that one of this rank would go under. */
  above(rank: number): PlainNode | undefined {
    return this.#open.findLast((each) => each.rank < rank)?.node;
  }

  add(node: PlainNode, rank: number): void {
    checkNodeCount(++this.#count);
    while (this.#open.length > 0 && this.#open[this.#open.length - 1].rank >= rank) this.#open.pop();
    (this.last?.children ?? this.roots).push(node);
    this.#open.push({ node, rank });
  }
}
