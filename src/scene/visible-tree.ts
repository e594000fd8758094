import { counted, withCommas } from '../core/text.ts';
import { type FlatTree, nodesBetween } from './flat-tree.ts';
import type { IsFolded } from './folds.ts';

export const Kind = {
  /** A node, with some or all of its children. */
  open: 0,
  /** A node whose descendants are hidden. */
  closed: 1,
  /** One tip that stands for the rest of its parent's clade. */
  sample: 2,
  /** The siblings before or after a run. */
  earlier: 3,
  later: 4,
  /** The middle of a long path, and all that hangs from it. */
  gap: 5,
} as const;

/**
 * The part of a tree that is drawn, as a forest of items in preorder. An item is a node, or a stub that stands for
 * hidden ones. The real nodes among the items and all that `hidden` counts add up to the tree.
 */
export interface Cutting {
  readonly count: number;
  readonly kind: Uint8Array;
  /** The item's box in the tree; for a stub, the hidden box next to those shown. It never decreases. */
  readonly box: Int32Array;
  /** An item, or -1. */
  readonly parent: Int32Array;
  /** Real nodes that the item stands for, apart from itself. */
  readonly hidden: Int32Array;
  /** For a stub: the siblings, or the levels, that it skips. */
  readonly skipped: Int32Array;
  /** Something is hidden for want of room. */
  readonly partial: boolean;
}

export class CuttingBuilder {
  readonly #cutting: { -readonly [Name in keyof Cutting]: Cutting[Name] };

  constructor(most: number) {
    const column = (): Int32Array => new Int32Array(most);
    const columns = { box: column(), parent: column(), hidden: column(), skipped: column() };
    this.#cutting = { count: 0, kind: new Uint8Array(most), ...columns, partial: false };
  }

  get isFull(): boolean {
    return this.#cutting.count >= this.#cutting.kind.length;
  }

  /** Returns the new item. */
  add(kind: number, box: number, parent: number, hidden: number = 0, skipped: number = 0): number {
    const cutting = this.#cutting;
    const item = cutting.count++;
    cutting.kind[item] = kind;
    cutting.box[item] = box;
    cutting.parent[item] = parent;
    // Memory that is never written costs nothing, and the whole tree hides nothing.
    if (hidden > 0) cutting.hidden[item] = hidden;
    if (skipped > 0) cutting.skipped[item] = skipped;
    return item;
  }

  /** `undefined` if there were too many items. */
  finish(partial: boolean): Cutting | undefined {
    return this.#cutting.count > this.#cutting.kind.length ? undefined : { ...this.#cutting, partial };
  }
}

/** All but what is collapsed; `undefined` if that is more than `most` items. */
export function cuttingUpTo(tree: FlatTree, isFolded: IsFolded, most: number): Cutting | undefined {
  const builder = new CuttingBuilder(most);
  const lastOnLevel = new Int32Array(most + 1).fill(-1);
  for (let box = 0; box < tree.count; ) {
    if (builder.isFull) return undefined;
    const next = isFolded(box) ? tree.end[box] : box + 1;
    const kind = next > box + 1 ? Kind.closed : Kind.open;
    const level = tree.depth[box];
    lastOnLevel[level + 1] = builder.add(kind, box, lastOnLevel[level], nodesBetween(tree, box + 1, next));
    box = next;
  }
  return builder.finish(false);
}

export function wholeCutting(tree: FlatTree, isFolded: IsFolded): Cutting {
  return cuttingUpTo(tree, isFolded, tree.count) as Cutting;
}

export function isNode(cutting: Cutting, item: number): boolean {
  return cutting.kind[item] <= Kind.sample;
}

/** The item that shows a box, or -1. */
export function itemOf(cutting: Cutting, box: number): number {
  let low = 0;
  for (let high = cutting.count; low < high; ) {
    const middle = (low + high) >>> 1;
    if (cutting.box[middle] >= box) high = middle;
    else low = middle + 1;
  }
  return low < cutting.count && cutting.box[low] === box && isNode(cutting, low) ? low : -1;
}

/** 1234 as "1,234", 12345 as "12k", 1234567 as "1.2M". */
function shortCount(count: number): string {
  if (count < 1e4) return withCommas(count);
  return count < 999_500 ? `${Math.round(count / 1e3)}k` : `${(count / 1e6).toFixed(1)}M`;
}

/** What a stub reads: "9,970 more". For a node, it is the stub beside it, or nothing. */
export function stubText(cutting: Cutting, item: number): string {
  const kind = cutting.kind[item];
  if (kind === Kind.gap) return counted(cutting.skipped[item], 'level');
  if (kind === Kind.earlier || kind === Kind.later) return `${withCommas(cutting.skipped[item])} more`;
  return cutting.hidden[item] > 0 ? `+${shortCount(cutting.hidden[item])}` : '';
}
