import type { NodeColor, PlainNode } from '../../core/trees/plain.ts';
import { matchAt } from '../shared/scan.ts';

/** What our own export writes in an NHX comment. */
const OWN_TAGS = /\[&&NHX(?::color=(red|black|green))?(?::side=(left|right))?\]/y;

/** The comments and support values of a Newick text. They are kept as places, since every node may have some. */
export class Remarks {
  readonly ownTags: { readonly node: number; readonly color?: NodeColor; readonly side?: string }[] = [];
  readonly #text: string;
  /** A node, a start and an end for each remark. */
  readonly #places: number[] = [];
  /** The starts and ends of the comments that have no node yet. */
  #held: number[] = [];
  #byNode: Map<number, [string, string][]> | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  hold(start: number, end: number): void {
    this.#held.push(start, end);
  }

  add(node: number, start: number, end: number): void {
    this.#places.push(node, start, end);
  }

  /** Only the comments that follow a node's name can be its tags. */
  giveHeldTo(node: number, mayBeTags: boolean): void {
    // This is called for every node, so it is kept small enough to be inlined.
    if (this.#held.length > 0) this.#give(node, mayBeTags);
  }

  #give(node: number, mayBeTags: boolean): void {
    const held = this.#held;
    for (let at = 0; at < held.length; at += 2) {
      const tags = mayBeTags && matchAt(OWN_TAGS, this.#text, held[at]);
      if (tags) this.ownTags.push({ node, color: tags[1] as NodeColor | undefined, side: tags[2] });
      else this.add(node, held[at], held[at + 1]);
    }
    this.#held = [];
  }

  detailsOf(node: number): PlainNode['details'] {
    if (this.#places.length === 0) return undefined;
    this.#byNode ??= this.#grouped();
    return this.#byNode.get(node);
  }

  #grouped(): Map<number, [string, string][]> {
    const byNode = new Map<number, [string, string][]>();
    const places = this.#places;
    for (let at = 0; at < places.length; at += 3) {
      const written = this.#text.slice(places[at + 1], places[at + 2]);
      const detail: [string, string] = written[0] === '[' ? ['Comment', written.slice(1, -1)] : ['Support', written];
      if (!byNode.get(places[at])?.push(detail)) byNode.set(places[at], [detail]);
    }
    return byNode;
  }
}
