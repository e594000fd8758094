import { counted, withCommas } from '../core/text.ts';
import { type FlatTree, nodesBetween } from './flat-tree.ts';
import type { IsFolded } from './folds.ts';
import { childCount, endOf } from './relatives.ts';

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
export interface VisibleTree {
  readonly count: number;
  readonly kind: Uint8Array;
  /** The item's box in the tree; for a stub, the hidden box next to those shown. It never decreases. */
  readonly box: Int32Array;
  /** An item, or -1. */
  readonly parent: Int32Array;
  /** Real nodes that the item stands for, apart from itself. */
  readonly hidden: Int32Array;
  /** It counts the siblings, or the levels, that a stub skips. */
  readonly skipped: Int32Array;
  /** Something is hidden for want of room. */
  readonly partial: boolean;
}

export class VisibleTreeBuilder {
  readonly #visible: { -readonly [Name in keyof VisibleTree]: VisibleTree[Name] };

  constructor(most: number) {
    const column = (): Int32Array => new Int32Array(most);
    const columns = { box: column(), parent: column(), hidden: column(), skipped: column() };
    this.#visible = { count: 0, kind: new Uint8Array(most), ...columns, partial: false };
  }

  get isFull(): boolean {
    return this.#visible.count >= this.#visible.kind.length;
  }

  /** Returns the new item. */
  add(kind: number, box: number, parent: number, hidden: number = 0, skipped: number = 0): number {
    const visible = this.#visible;
    const item = visible.count++;
    visible.kind[item] = kind;
    visible.box[item] = box;
    visible.parent[item] = parent;
    // Memory that is never written costs nothing, and the whole tree hides nothing.
    if (hidden > 0) visible.hidden[item] = hidden;
    if (skipped > 0) visible.skipped[item] = skipped;
    return item;
  }

  finish(partial: boolean): VisibleTree {
    return { ...this.#visible, partial };
  }
}

/**
 * All but what is collapsed; `undefined` if that is more than `most` items. The children of a node after its first
 * `mostChildren` become one stub.
 */
export function visibleUpTo(
  tree: FlatTree,
  isFolded: IsFolded,
  most: number,
  mostChildren: number = Infinity,
): VisibleTree | undefined {
  const builder = new VisibleTreeBuilder(most);
  const lastOnLevel = new Int32Array(most + 1).fill(-1, 0, 1);
  for (let box = 0; box < tree.count; ) {
    if (builder.isFull) return undefined;
    const level = tree.depth[box];
    if (tree.ordinal[box] >= mostChildren) {
      const [end, skipped] = [endOf(tree, tree.parent[box]), childCount(tree, tree.parent[box]) - mostChildren];
      builder.add(Kind.later, box, lastOnLevel[level], nodesBetween(tree, box, end), skipped);
      box = end;
      continue;
    }
    const next = isFolded(box) ? tree.end[box] : box + 1;
    const kind = next > box + 1 ? Kind.closed : Kind.open;
    lastOnLevel[level + 1] = builder.add(kind, box, lastOnLevel[level], nodesBetween(tree, box + 1, next));
    box = next;
  }
  return builder.finish(false);
}

export function allVisible(tree: FlatTree, isFolded: IsFolded, mostChildren?: number): VisibleTree {
  return visibleUpTo(tree, isFolded, tree.count, mostChildren) as VisibleTree;
}

export function isNode(visible: VisibleTree, item: number): boolean {
  return visible.kind[item] <= Kind.sample;
}

/** The item that shows a box, or -1. */
export function itemOf(visible: VisibleTree, box: number): number {
  let low = 0;
  for (let high = visible.count; low < high; ) {
    const middle = (low + high) >>> 1;
    if (visible.box[middle] >= box) high = middle;
    else low = middle + 1;
  }
  return low < visible.count && visible.box[low] === box && isNode(visible, low) ? low : -1;
}

/** 1234 as "1,234", 12345 as "12k", 1234567 as "1.2M". */
function shortCount(count: number): string {
  if (count < 1e4) return withCommas(count);
  return count < 999_500 ? `${Math.round(count / 1e3)}k` : `${(count / 1e6).toFixed(1)}M`;
}

/** What a stub reads: "9,970 more". For a node, it is the stub beside it, or nothing. */
export function stubText(visible: VisibleTree, item: number): string {
  const kind = visible.kind[item];
  if (kind === Kind.gap) return counted(visible.skipped[item], 'level');
  if (kind === Kind.earlier || kind === Kind.later) return `${withCommas(visible.skipped[item])} more`;
  return visible.hidden[item] > 0 ? `+${shortCount(visible.hidden[item])}` : '';
}
