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
  /** `own` is the node's text without that of its children. */
  detailsOf?(own: string): PlainNode['details'];
}

/**
 * A tree as places in its text. Plain nodes are five or more objects each, and at a million the collector takes longer
 * over them than the reader does. These are one, and make their parts when asked.
 */
export class PackedTree {
  count = 0;
  readonly text: string;
  readonly spelling: Spelling;
  nodes: PackedNode[] = [];
  #numbers: Int32Array;

  /** Room that is never written costs nothing, so the guess at the nodes is generous. */
  constructor(text: string, spelling: Spelling, expected: number = Math.min(LIMITS.nodes, text.length >> 3)) {
    this.#numbers = new Int32Array((expected + 1) * COLUMNS);
    this.text = text;
    this.spelling = spelling;
  }

  /** Returns the number of the new node. Numbers start at 1. */
  add(start: number): number {
    checkNodeCount(++this.count);
    if ((this.count + 1) * COLUMNS > this.#numbers.length) {
      const larger = new Int32Array(2 * this.#numbers.length);
      larger.set(this.#numbers);
      this.#numbers = larger;
    }
    this.set(this.count, Column.range, start);
    return this.count;
  }

  /** Makes `node` the last child of `parent`. */
  hang(node: number, parent: number): void {
    const last = this.get(parent, Column.lastChild);
    this.set(last || parent, last ? Column.next : Column.firstChild, node);
    this.set(parent, Column.lastChild, node);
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

  /** Call this once, after every node is added. */
  roots(): PlainNode[] {
    this.nodes = new Array(this.count + 1);
    for (let node = 0; node <= this.count; node++) this.nodes[node] = new PackedNode(this, node);
    return this.nodes[TOP].children;
  }
}

class PackedNode implements PlainNode {
  readonly #tree: PackedTree;
  readonly #node: number;

  constructor(tree: PackedTree, node: number) {
    this.#tree = tree;
    this.#node = node;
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
    return { start: this.#tree.get(this.#node, Column.range), end: this.#tree.get(this.#node, Column.range + 1) };
  }

  get picture(): Picture | undefined {
    return this.#tree.spelling.picture;
  }

  get details(): PlainNode['details'] {
    const { text, spelling, nodes } = this.#tree;
    const { start, end } = this.range;
    const [first, last] = [Column.firstChild, Column.lastChild].map(
      (column) => nodes[this.#tree.get(this.#node, column)].range,
    );
    const holdsChildren = first.start > start && last.end <= end;
    return spelling.detailsOf?.(
      holdsChildren ? text.slice(start, first.start) + text.slice(last.end, end) : text.slice(start, end),
    );
  }
}
