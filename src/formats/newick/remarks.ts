import type { NodeColor, PlainNode } from '../../core/trees/plain.ts';
import { NumberList } from '../shared/packed/number-list.ts';
import { matchAt } from '../shared/scan.ts';

/** What our own export writes in an NHX comment. */
const OWN_TAGS = /\[&&NHX(?::color=(red|black|green))?(?::side=(left|right))?\]/y;
const [NODE, START, END, REMARK] = [0, 1, 2, 3];
const NO_NODE = -1;

/** The first remark of each node, and the one after each remark. They count from 1. */
interface Chains {
  readonly first: Int32Array;
  readonly next: Int32Array;
}

/** The comments and support values of a Newick text. They are kept as places, since every node may have some. */
export class Remarks {
  readonly ownTags = new Map<number, { readonly color?: NodeColor; readonly side?: string }>();
  readonly #text: string;
  readonly #places = new NumberList(0);
  /** The remarks from here on have no node yet. */
  #held = 0;
  #mostNode = 0;
  #chains: Chains | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  /** Keeps a comment or a support value for the node that is in hand, or else the next. */
  hold(start: number, end: number): void {
    const at = this.#places.extend(REMARK);
    const { numbers } = this.#places;
    numbers[at + NODE] = NO_NODE;
    numbers[at + START] = start;
    numbers[at + END] = end;
  }

  /** Only the comments that follow a node's name can be its tags. */
  giveHeldTo(node: number, mayBeTags: boolean): void {
    for (; this.#held < this.#places.length; this.#held += REMARK) {
      const { numbers } = this.#places;
      const start = numbers[this.#held + START];
      const tags = mayBeTags && this.#text[start + 2] === '&' && matchAt(OWN_TAGS, this.#text, start);
      if (tags) {
        const known = this.ownTags.get(node);
        this.ownTags.set(node, { color: (tags[1] as NodeColor) ?? known?.color, side: tags[2] ?? known?.side });
      } else numbers[this.#held + NODE] = node;
      this.#mostNode = Math.max(this.#mostNode, node);
    }
  }

  /** Support values come first. */
  detailsOf(node: number): PlainNode['details'] {
    if (this.#places.length === 0) return undefined;
    this.#chains ??= this.#chained();
    const { numbers } = this.#places;
    const { first, next } = this.#chains;
    const supports: [string, string][] = [];
    const comments: [string, string][] = [];
    for (let remark = first[node]; remark > 0; remark = next[remark]) {
      const at = REMARK * (remark - 1);
      const written = this.#text.slice(numbers[at + START], numbers[at + END]);
      if (written[0] === '[') comments.push(['Comment', written.slice(1, -1)]);
      else supports.push(['Support', written]);
    }
    return first[node] > 0 ? supports.concat(comments) : undefined;
  }

  #chained(): Chains {
    const { numbers, length } = this.#places;
    const chains = { first: new Int32Array(this.#mostNode + 1), next: new Int32Array(length / REMARK + 1) };
    for (let remark = length / REMARK; remark > 0; remark--) {
      const node = numbers[REMARK * (remark - 1) + NODE];
      if (node === NO_NODE) continue;
      chains.next[remark] = chains.first[node];
      chains.first[node] = remark;
    }
    return chains;
  }
}
