// A plain node is five or more objects, and at a million nodes the collector takes longer over them than the reader
// does. A packed tree keeps each node as a row of numbers, most of them places in the text. A node is then one small
// object, which makes its label, children and details only when it is asked for them.

import type { Range } from '../../../core/errors.ts';
import { checkNodeCount, LIMITS } from '../../../core/limits.ts';
import type { Picture, PlainNode } from '../../../core/trees/plain.ts';

/** A node's numbers: three stretches of the text, each a start and an end, and its relatives. An end or a relative of 0 is none. */
export const Column = { range: 0, label: 2, value: 4, firstChild: 6, lastChild: 7, next: 8 } as const;
const COLUMNS = 9;
/** The unseen node that the roots hang from. */
export const TOP = 0;

interface Spelling {
  readonly picture?: Picture;
  /** Gives the label or value that a stretch of the text stands for. By default that is the stretch itself. */
  spell?(start: number, end: number): string;
  detailsOf?(node: number): PlainNode['details'];
  isText?(node: number): boolean;
}

export class PackedTree {
  count = 0;
  readonly text: string;
  readonly spelling: Spelling;
  nodes: PackedNode[] = [];
  /** Turns a place in `text` into one in the text as the user gave it, which may have had other line ends. */
  moved: ((range: Range) => Range) | undefined;
  #numbers: Int32Array;

  /** Room that is never written costs nothing, so the guess at the nodes is generous. */
  constructor(text: string, spelling: Spelling, expected: number = Math.min(LIMITS.nodes, text.length >> 3)) {
    this.#numbers = new Int32Array((expected + 1) * COLUMNS);
    this.text = text;
    this.spelling = spelling;
  }

  /** The packed tree that a node belongs to, if any. */
  static of(node: PlainNode | undefined): PackedTree | undefined {
    return node instanceof PackedNode ? node.tree : undefined;
  }

  /** Adds the last child of `parent`, and returns its number. Numbers start at 1. */
  add(parent: number, start: number): number {
    const node = ++this.count;
    checkNodeCount(node);
    if ((node + 1) * COLUMNS > this.#numbers.length) {
      const larger = new Int32Array(2 * this.#numbers.length);
      larger.set(this.#numbers);
      this.#numbers = larger;
    }
    this.set(node, Column.range, start);
    const last = this.get(parent, Column.lastChild);
    this.set(last || parent, last ? Column.next : Column.firstChild, node);
    this.set(parent, Column.lastChild, node);
    return node;
  }

  get(node: number, column: number): number {
    return this.#numbers[node * COLUMNS + column];
  }

  set(node: number, column: number, value: number): void {
    this.#numbers[node * COLUMNS + column] = value;
  }

  setStretch(node: number, column: number, start: number, end: number): void {
    this.set(node, column, start);
    this.set(node, column + 1, end);
  }

  textAt(node: number, column: number): string | undefined {
    const start = this.get(node, column);
    const end = this.get(node, column + 1);
    return end === 0 ? undefined : (this.spelling.spell?.(start, end) ?? this.text.slice(start, end));
  }

  rangeOf(node: number): Range {
    return { start: this.get(node, Column.range), end: this.get(node, Column.range + 1) };
  }

  childrenOf(node: number): number[] {
    const children: number[] = [];
    for (let child = this.get(node, Column.firstChild); child; child = this.get(child, Column.next))
      children.push(child);
    return children;
  }

  /** A node's text without that of its children. */
  ownText(node: number): string {
    const { start, end } = this.rangeOf(node);
    const [first, last] = [Column.firstChild, Column.lastChild].map((column) => this.rangeOf(this.get(node, column)));
    const holdsChildren = first.start > start && last.end <= end;
    return holdsChildren
      ? this.text.slice(start, first.start) + this.text.slice(last.end, end)
      : this.text.slice(start, end);
  }

  /** The roots as nodes that can only be read. Call this once, after every node is added. */
  roots(): PlainNode[] {
    this.nodes = new Array(this.count + 1);
    for (let node = 0; node <= this.count; node++) this.nodes[node] = new PackedNode(this, node);
    return this.nodes[TOP].children;
  }

  /** Every node as a plain one that may be changed, by its number. The roots are the children of `TOP`. */
  unpacked(): PlainNode[] {
    const nodes = new Array<PlainNode>(this.count + 1);
    for (let node = this.count; node >= 0; node--) {
      const plain: PlainNode = {
        label: this.textAt(node, Column.label) ?? '',
        children: [],
        range: this.rangeOf(node),
      };
      const value = this.textAt(node, Column.value);
      if (value !== undefined) plain.value = value;
      for (let child = this.get(node, Column.firstChild); child; child = this.get(child, Column.next))
        plain.children.push(nodes[child]);
      const details = this.spelling.detailsOf?.(node);
      if (details) plain.details = details;
      nodes[node] = plain;
    }
    return nodes;
  }
}

class PackedNode implements PlainNode {
  readonly #tree: PackedTree;
  readonly #node: number;

  constructor(tree: PackedTree, node: number) {
    this.#tree = tree;
    this.#node = node;
  }

  get tree(): PackedTree {
    return this.#tree;
  }

  get label(): string {
    return this.#tree.textAt(this.#node, Column.label) ?? '';
  }

  get value(): string | undefined {
    return this.#tree.textAt(this.#node, Column.value);
  }

  get children(): PlainNode[] {
    const tree = this.#tree;
    const children: PlainNode[] = [];
    for (let child = tree.get(this.#node, Column.firstChild); child; child = tree.get(child, Column.next))
      children.push(tree.nodes[child]);
    return children;
  }

  get range(): Range {
    const range = this.#tree.rangeOf(this.#node);
    return this.#tree.moved?.(range) ?? range;
  }

  get picture(): Picture | undefined {
    return this.#tree.spelling.picture;
  }

  get isText(): boolean | undefined {
    return this.#tree.spelling.isText?.(this.#node) || undefined;
  }

  get details(): PlainNode['details'] {
    return this.#tree.spelling.detailsOf?.(this.#node);
  }
}
