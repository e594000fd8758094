import { type FlatTree, labelAt, nodesBetween } from './flat-tree.ts';
import type { IsFolded } from './folds.ts';
import { ancestorAt, childCount, endOf, hasChildren, siblingOf } from './relatives.ts';
import { Kind, type VisibleTree, VisibleTreeBuilder } from './visible-tree.ts';

/** More items than any screen holds, and few enough for the DOM. */
export const MOST_ITEMS = 900;

/** Siblings from `first` to `last`. */
export interface Run {
  readonly first: number;
  readonly last: number;
}

export interface BoxRun {
  readonly box: number;
  readonly run: Run;
}

/** Which way a run grows from the child that it must hold. */
export type Lean = 'forward' | 'back' | 'both';

export function runAround(tree: FlatTree, child: number, length: number, lean: Lean): Run {
  let first = child;
  let last = child;
  for (let taken = 1; taken < length; taken++) {
    const forward = lean === 'both' ? taken % 2 === 1 : lean === 'forward';
    const after = siblingOf(tree, last, true);
    const before = forward && after >= 0 ? -1 : siblingOf(tree, first, false);
    if (before >= 0) first = before;
    else if (after >= 0) last = after;
  }
  // "1 more" would take the room of the one itself.
  if (tree.ordinal[first] === 1) first = tree.parent[first] + 1;
  const after = siblingOf(tree, last, true);
  return { first, last: after >= 0 && siblingOf(tree, after, true) < 0 ? after : last };
}

export function boxesOf(tree: FlatTree, { first, last }: Run): number[] {
  const boxes: number[] = [];
  for (let box = first; box <= last; box = tree.end[box]) boxes.push(box);
  return boxes;
}

/** An item of a `VisibleTree`, with those below it. It stays the same object until something in its subtree changes. */
export interface Branch {
  readonly kind: number;
  readonly box: number;
  readonly hidden: number;
  readonly skipped: number;
  readonly below: readonly Branch[];
  /** The items of its subtree, with itself. */
  readonly count: number;
}

/** Where the unbroken path to the focus ends. */
export interface Top {
  /** Unless it is -1, a gap stands above it. */
  readonly box: number;
  /** The root is shown above the gap. */
  readonly rooted: boolean;
}

/** Which nodes are open, each with the run of children that it shows. The box -1 stands above the roots. */
export class Opening {
  #top: Top = { box: -1, rooted: false };
  readonly #tree: FlatTree;
  readonly #isFolded: IsFolded;
  readonly #samples: boolean;
  readonly #runs = new Map<number, Run | undefined>();
  readonly #branches = new Map<number, Branch>();

  /** With `samples`, a closed clade that has no name shows one of its tips. */
  constructor(tree: FlatTree, isFolded: IsFolded, samples: boolean) {
    this.#tree = tree;
    this.#isFolded = isFolded;
    this.#samples = samples;
  }

  runOf(box: number): Run | undefined {
    return this.#runs.get(box);
  }

  /** Makes a change, and takes it back unless it `isKept`. */
  change(runs: readonly BoxRun[], top: Top = this.#top, isKept: () => boolean = () => true): boolean {
    const before = { top: this.#top, runs: runs.map(({ box }) => this.#runs.get(box)) };
    const outdated: Branch[] = [];
    for (const { box, run } of runs) {
      this.#runs.set(box, run);
      this.#forget(box, outdated);
    }
    this.#top = top;
    if (isKept()) return true;
    runs.forEach(({ box }, at) => {
      this.#runs.set(box, before.runs[at]);
      this.#forget(box, []);
    });
    for (let at = 0; at < outdated.length; at++) this.#branches.set(outdated[at].box, outdated[at]);
    this.#top = before.top;
    return false;
  }

  get top(): number {
    return this.#top.box;
  }

  get roots(): readonly Branch[] {
    const tree = this.#tree;
    const { box: top, rooted } = this.#top;
    if (top < 0) return this.#childrenOf(-1);
    const hidden = tree.nodeCount - nodesBetween(tree, top, tree.end[top]) - Number(rooted);
    const gap = branch(Kind.gap, tree.parent[top], [this.#branchOf(top)], hidden, tree.depth[top] - Number(rooted));
    return [rooted ? branch(Kind.open, ancestorAt(tree, top, 0), [gap]) : gap];
  }

  get visible(): VisibleTree {
    const { roots } = this;
    const builder = new VisibleTreeBuilder(countOf(roots));
    let partial = false;
    const add = (branches: readonly Branch[], above: number): void => {
      for (const { kind, box, hidden, skipped, below } of branches) {
        partial ||= kind === Kind.closed ? !this.#isFolded(box) : kind !== Kind.open;
        add(below, builder.add(kind, box, above, hidden, skipped));
      }
    };
    add(roots, -1);
    return builder.finish(partial);
  }

  /** Moves the branches from a box up to `into`. */
  #forget(box: number, into: Branch[]): void {
    for (let known = this.#branches.get(box); known; known = this.#branches.get(this.#tree.parent[known.box])) {
      this.#branches.delete(known.box);
      into.push(known);
    }
  }

  // These two recurse over what is open, which a screen bounds, and not over the tree.
  #childrenOf(box: number): Branch[] {
    const tree = this.#tree;
    const run = this.#runs.get(box);
    if (!run) return [];
    const { first, last } = run;
    const below: Branch[] = [];
    const earlier = siblingOf(tree, first, false);
    const later = siblingOf(tree, last, true);
    if (earlier >= 0)
      below.push(branch(Kind.earlier, earlier, [], nodesBetween(tree, box + 1, first), tree.ordinal[first]));
    for (let child = first; child <= last; child = tree.end[child]) below.push(this.#branchOf(child));
    if (later < 0) return below;
    const hidden = nodesBetween(tree, later, endOf(tree, box));
    below.push(branch(Kind.later, later, [], hidden, childCount(tree, box) - tree.ordinal[later]));
    return below;
  }

  #branchOf(box: number): Branch {
    let known = this.#branches.get(box);
    if (!known) {
      const isOpen = this.#runs.get(box) || !hasChildren(this.#tree, box);
      known = isOpen ? branch(Kind.open, box, this.#childrenOf(box)) : this.#closed(box);
      this.#branches.set(box, known);
    }
    return known;
  }

  #closed(box: number): Branch {
    const tree = this.#tree;
    const tip = tree.end[box] - 1;
    return this.#samples && !this.#isFolded(box) && !/\p{L}/u.test(labelAt(tree, box))
      ? branch(Kind.open, box, [branch(Kind.sample, tip, [], nodesBetween(tree, box + 1, tip))])
      : branch(Kind.closed, box, [], nodesBetween(tree, box + 1, tip + 1));
  }
}

function branch(kind: number, box: number, below: Branch[], hidden: number = 0, skipped: number = 0): Branch {
  return { kind, box, hidden, skipped, below, count: 1 + countOf(below) };
}

export function countOf(branches: readonly Branch[]): number {
  let count = 0;
  for (let at = 0; at < branches.length; at++) count += branches[at].count;
  return count;
}
