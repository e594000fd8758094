import { InputError } from '../errors.ts';
import { checkNodeCount } from '../limits.ts';
import type { Recorder } from '../recorder.ts';
import { withCommas } from '../text.ts';
import { atLine, named, narrator, write } from './steps.ts';

export interface SegmentNode<T> {
  readonly id: number;
  /** The indexes that it covers, both included. */
  readonly low: number;
  readonly high: number;
  /** It is absent only while a recorded `load` has not yet reached it. */
  total: T | undefined;
  readonly left: SegmentNode<T> | null;
  readonly right: SegmentNode<T> | null;
}

const BUILD = [
  'halve the range down to single cells',
  'for each node, children first:',
  '  a leaf takes its cell',
  '  any other combines its children',
];
const QUERY = [
  'visit(node):',
  '  if it lies outside the range: skip it',
  '  if it lies inside: take its total',
  '  else: visit both children',
  'combine the totals taken',
];
const SET = ['go down to the leaf of the index', 'store the value there', 'on the way up: combine the children again'];

/** `2–4`, or `2` for a leaf. */
export function rangeText({ low, high }: Pick<SegmentNode<unknown>, 'low' | 'high'>): string {
  return low === high ? String(low) : `${low}–${high}`;
}

/**
 * Totals of the ranges of an array, under any associative `combine`. A range is split at the floor of its middle, so
 * the tree is as deep as the logarithm of the length, and recursion is safe.
 */
export class SegmentTree<T> {
  root: SegmentNode<T> | null = null;
  readonly #combine: (a: T, b: T) => T;

  constructor(combine: (a: T, b: T) => T) {
    this.#combine = combine;
  }

  get length(): number {
    return (this.root?.high ?? -1) + 1;
  }

  load(values: readonly T[], recorder?: Recorder<SegmentNode<T>>): this {
    checkNodeCount(2 * values.length - 1);
    const say = narrator(recorder, BUILD);
    let made = 0;
    const halved = (low: number, high: number): SegmentNode<T> => {
      const [id, middle] = [made++, (low + high) >> 1];
      const [left, right] = low === high ? [null, null] : [halved(low, middle), halved(middle + 1, high)];
      return { id, low, high, total: undefined, left, right };
    };
    const fill = (node: SegmentNode<T>): void => {
      if (node.left && node.right) {
        fill(node.left);
        fill(node.right);
        this.#recombine(node, BUILD, 3, recorder);
      } else {
        write(recorder, node, 'total', values[node.low]);
        say?.(2, `Cell ${node.low} holds ${named(node.total)}`, node);
      }
    };
    write<SegmentTree<T>, 'root'>(recorder, this, 'root', null);
    say?.(0, 'Start with no tree');
    if (values.length === 0) return this;
    const root = halved(0, values.length - 1);
    write<SegmentTree<T>, 'root'>(recorder, this, 'root', root);
    say?.(0, 'Split each range at its middle', root);
    fill(root);
    return this;
  }

  /** The leaf of a cell. Throws `InputError` for an index outside the array. */
  leafAt(index: number): SegmentNode<T> {
    return this.#pathTo(index).at(-1) as SegmentNode<T>;
  }

  /** The total from `low` to `high`, both included. */
  query(low: number, high: number, recorder?: Recorder<SegmentNode<T>>): T {
    for (const index of [low, high]) this.#checkIndex(index);
    if (low > high) throw new InputError(`The range ${low} to ${high} runs backwards`);
    const taken: T[] = [];
    const pending = [this.root as SegmentNode<T>];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (node.high < low || node.low > high) {
        recorder?.step(atLine(QUERY, 1, `${rangeText(node)} lies outside the range, so skip it`, node));
      } else if (low <= node.low && node.high <= high) {
        taken.push(node.total as T);
        const output = named(node.total);
        recorder?.step({
          ...atLine(QUERY, 2, `${rangeText(node)} lies inside the range, so take ${output}`, node),
          output,
        });
      } else {
        recorder?.step(atLine(QUERY, 3, `${rangeText(node)} lies partly in the range, so visit both children`, node));
        pending.push(node.right as SegmentNode<T>, node.left as SegmentNode<T>);
      }
    }
    return taken.reduce((total, next) => this.#combine(total, next));
  }

  set(index: number, value: T, recorder?: Recorder<SegmentNode<T>>): void {
    const path = this.#pathTo(index);
    const leaf = path.pop() as SegmentNode<T>;
    for (const [at, node] of path.entries()) {
      const side = (path[at + 1] ?? leaf) === node.left ? 'left' : 'right';
      recorder?.step(atLine(SET, 0, `Index ${index} is in the ${side} half of ${rangeText(node)}`, node));
    }
    write(recorder, leaf, 'total', value);
    recorder?.step(atLine(SET, 1, `Cell ${index} becomes ${named(value)}`, leaf));
    for (const node of path.reverse()) this.#recombine(node, SET, 2, recorder);
  }

  #recombine(node: SegmentNode<T>, code: readonly string[], line: number, recorder?: Recorder<SegmentNode<T>>): void {
    const [left, right] = [node.left?.total as T, node.right?.total as T];
    write(recorder, node, 'total', this.#combine(left, right));
    recorder?.step(
      atLine(
        code,
        line,
        `${rangeText(node)} combines ${named(left)} and ${named(right)} into ${named(node.total)}`,
        node,
        node.left,
        node.right,
      ),
    );
  }

  #checkIndex(index: number): void {
    if (Number.isInteger(index) && index >= 0 && index < this.length) return;
    const bounds = this.root ? `they run from 0 to ${withCommas(this.length - 1)}` : 'the array is empty';
    throw new InputError(`${index} is no index: ${bounds}`);
  }

  #pathTo(index: number): SegmentNode<T>[] {
    this.#checkIndex(index);
    const path = [this.root as SegmentNode<T>];
    for (const { left, right } of path) if (left && right) path.push(index <= left.high ? left : right);
    return path;
  }
}
