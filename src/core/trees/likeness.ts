import type { Aspect } from './aspects.ts';
import { compareKeys, keyFromText } from './key.ts';
import type { PlainNode } from './plain.ts';
import { builtUp } from './walk.ts';

/** A document names the collections in a list by their place, which is no part of what they hold. */
const PLACE = /^\[\d+\]$/;

/** `keys` are equal by value, and `text` only letter for letter. In `documents`, such as JSON, `1` and `"1"` differ too. */
export type Equality = 'keys' | 'text' | 'documents';

/** Decides when a node of one tree says the same as a node of another. */
export class Likeness {
  /** Siblings are paired first by all that lies below them, and then by their keys alone. */
  readonly identities = [
    (node: PlainNode): unknown => this.#digestOf(node),
    (node: PlainNode): unknown => this.#nameOf(node),
  ];
  readonly #aspects: readonly Aspect[];
  readonly #areDocuments: boolean;
  readonly #areKeys: boolean;
  readonly #digests = new Map<PlainNode, number>();

  constructor(aspects: readonly Aspect[], equality: Equality) {
    this.#aspects = aspects;
    this.#areDocuments = equality === 'documents';
    this.#areKeys = equality === 'keys';
  }

  haveSameKey(our: PlainNode, their: PlainNode): boolean {
    const [a, b] = [this.#keyOf(our), this.#keyOf(their)];
    // Of a member of a map, it is the value that is a text or a number.
    if (this.#areDocuments && (our.value !== undefined || their.value !== undefined)) return a === b;
    return this.#areSame(a, b, our, their);
  }

  differingAspect(our: PlainNode, their: PlainNode): Aspect | undefined {
    return this.#aspects.find((aspect) => !this.#areSame(aspect.of(our), aspect.of(their), our, their));
  }

  #keyOf({ key, label, children }: PlainNode): string {
    if (this.#areKeys) return key ?? label;
    return this.#areDocuments && children.length > 0 && PLACE.test(label) ? '[]' : label;
  }

  /** Outside documents a format may quote every label, so a quoted number differs only from another quoted one. */
  #areSame(a: string | undefined, b: string | undefined, our: PlainNode, their: PlainNode): boolean {
    if (this.#areDocuments && !our.isText !== !their.isText) return false;
    if (a === b) return true;
    if (!this.#areKeys || (our.isText && their.isText)) return false;
    const [ourCells, theirCells] = [this.#cellsOf(a ?? ''), this.#cellsOf(b ?? '')];
    const isEqual = (cell: string, at: number): boolean =>
      compareKeys(keyFromText(cell), keyFromText(theirCells[at])) === 0;
    return ourCells.length === theirCells.length && ourCells.every(isEqual);
  }

  /** The keys of a B-tree node are compared one by one, however the bars are spaced. */
  #cellsOf(text: string): string[] {
    return this.#areKeys ? text.split('|').map((cell) => cell.trim()) : [text];
  }

  #nameOf(node: PlainNode): string {
    return this.#cellsOf(this.#keyOf(node)).join('|');
  }

  /** Two subtrees that share a digest by chance are only paired badly, and are still compared. */
  #digestOf(top: PlainNode): number {
    return (
      this.#digests.get(top) ??
      builtUp<number>([top], (node, below) => {
        const text = [this.#nameOf(node), this.#aspects.map((aspect) => aspect.of(node)), below.filter(Boolean)].join();
        let digest = 0x811c9dc5;
        for (let at = 0; at < text.length; at++) digest = Math.imul(digest ^ text.charCodeAt(at), 0x01000193);
        this.#digests.set(node, digest);
        return digest;
      })[0]
    );
  }
}
