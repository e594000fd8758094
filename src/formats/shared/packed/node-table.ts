import type { Range } from '../../../core/errors.ts';
import { NumberList } from './number-list.ts';

const [START, END, AFTER] = [0, 1, 2];
/** A reader's own columns are numbered from here. */
export const FIRST_COLUMN = 3;
/** This stands above the roots. */
export const TOP = -1;

/** Nested parts of a text in the order that they are written, each a row of numbers. A subtree is a run of rows. */
export class NodeTable {
  count = 0;
  /** The innermost node that is still open. */
  top = TOP;
  readonly #list: NumberList;
  readonly #width: number;

  constructor(ownColumns: number, expected: number) {
    this.#width = FIRST_COLUMN + ownColumns;
    this.#list = new NumberList(expected * this.#width);
  }

  /** Adds a leaf under the open node, and returns its number. */
  add(start: number, end: number): number {
    const at = this.#list.extend(this.#width);
    const { numbers } = this.#list;
    numbers[at + START] = start;
    numbers[at + END] = end;
    numbers[at + AFTER] = this.count + 1;
    return this.count++;
  }

  /** Makes the last node the one that further nodes are added under. */
  open(): void {
    // Until it is closed, its row holds the way back.
    this.set(this.count - 1, AFTER, this.top);
    this.top = this.count - 1;
  }

  /** Ends the open node, and returns it. */
  close(): number {
    const node = this.top;
    this.top = this.get(node, AFTER);
    this.set(node, AFTER, this.count);
    return node;
  }

  isOpen(node: number): boolean {
    return this.get(node, AFTER) < node;
  }

  get(node: number, column: number): number {
    return this.#list.numbers[node * this.#width + column];
  }

  set(node: number, column: number, value: number): void {
    this.#list.numbers[node * this.#width + column] = value;
  }

  startOf(node: number): number {
    return this.get(node, START);
  }

  endOf(node: number): number {
    return this.get(node, END);
  }

  setEnd(node: number, end: number): void {
    this.set(node, END, end);
  }

  rangeOf(node: number): Range {
    return { start: this.get(node, START), end: this.get(node, END) };
  }

  /** The first node after a subtree, which is the next sibling if there is one. The first child is the next node. */
  after(node: number): number {
    return node === TOP ? this.count : this.get(node, AFTER);
  }

  childrenOf(node: number): number[] {
    const children: number[] = [];
    for (let child = node + 1, end = this.after(node); child < end; child = this.get(child, AFTER))
      children.push(child);
    return children;
  }
}
