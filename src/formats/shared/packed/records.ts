import type { Parsed } from '../../../protocol/format.ts';
import { isLabelKey, roleOf } from '../documents/hierarchy.ts';
import { Column, type PackedTree, TOP } from './packed-tree.ts';

/** Each key has one bit of a whole number, which records the keys that a node has had. */
const MOST_KEYS = 30;
/** This is worse than the rank of any key that can label a node. */
const NO_LABEL = 1_000;

interface Field {
  readonly key: string;
  readonly bit: number;
  readonly rank: number;
  readonly use: ReturnType<typeof roleOf>['use'];
}

/** For a short key, this is quicker than a call of `startsWith`. */
function standsAt(key: string, text: string, start: number, end: number): boolean {
  if (key.length !== end - start) return false;
  for (let at = 0; at < key.length; at++) if (key.charCodeAt(at) !== text.charCodeAt(start + at)) return false;
  return true;
}

/** Nested records whose fields are scalars, labelled as `hierarchyOf` does it. A method that returns false has met more than that. */
export class Records {
  readonly #tree: PackedTree;
  readonly #isKey: RegExp;
  readonly #fields: Field[] = [];
  // For each open record: its node, the rank of its label, and the fields that it has had.
  readonly #nodes = [TOP];
  readonly #ranks = [0];
  readonly #seen = [0];
  depth = 0;

  constructor(tree: PackedTree, isKey: RegExp) {
    this.#tree = tree;
    this.#isKey = isKey;
  }

  open(start: number): void {
    const node = this.#tree.add(this.#nodes[this.depth++], start);
    this.#nodes[this.depth] = node;
    this.#ranks[this.depth] = NO_LABEL;
    this.#seen[this.depth] = 0;
  }

  /** The field whose key stands there, unless the open record has had it. */
  fieldAt(start: number, end: number): Field | undefined {
    const { text } = this.#tree;
    let field: Field | undefined;
    for (let at = 0; !field && at < this.#fields.length; at++)
      if (standsAt(this.#fields[at].key, text, start, end)) field = this.#fields[at];
    field ??= this.#learn(text.slice(start, end));
    if (!field || this.#seen[this.depth] & field.bit) return undefined;
    this.#seen[this.depth] |= field.bit;
    return field;
  }

  scalar({ rank, use }: Field, start: number, end: number): boolean {
    const tree = this.#tree;
    const node = this.#nodes[this.depth];
    if (use && (use !== 'value' || tree.get(node, Column.value) > 0)) return false;
    if (use) tree.setStretch(node, Column.value, start, end);
    if (rank > this.#ranks[this.depth]) return true;
    this.#ranks[this.depth] = rank;
    tree.setStretch(node, Column.label, start, end);
    return true;
  }

  /** Whether the open record has a child so far. */
  get hasChild(): boolean {
    return this.#tree.get(this.#nodes[this.depth], Column.firstChild) > 0;
  }

  close(end: number): boolean {
    const tree = this.#tree;
    const node = this.#nodes[this.depth];
    tree.set(node, Column.range + 1, end);
    if (tree.get(node, Column.value) === tree.get(node, Column.label)) tree.setStretch(node, Column.value, 0, 0);
    return this.#ranks[this.depth--] < NO_LABEL;
  }

  /** A root with no children or no label may be read otherwise. */
  parsed(): Parsed | undefined {
    const roots = this.#tree.roots();
    return this.#tree.count > roots.length && roots[0].label
      ? { roots, notices: [], alternative: 'document' }
      : undefined;
  }

  #learn(key: string): Field | undefined {
    if (this.#fields.length === MOST_KEYS || !this.#isKey.test(key)) return undefined;
    const { rank, use } = roleOf(key);
    const field = { key, bit: 1 << this.#fields.length, rank: isLabelKey(key) ? rank : NO_LABEL + 1, use };
    this.#fields.push(field);
    return field;
  }
}
