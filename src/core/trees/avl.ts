import type { Recorder } from '../recorder.ts';
import { type BinaryNode, opposite, type Side } from './binary-node.ts';
import type { LoadOptions, TreeOptions } from './keyed-tree.ts';
import { settleAvl } from './rank-links.ts';
import { linksOf } from './ranked-keys.ts';
import { SearchTree, type Vacancy } from './search-tree.ts';
import { atLine, named, write } from './steps.ts';

export interface AvlNode<K, V> extends BinaryNode<K, V, AvlNode<K, V>> {
  /** It is counted in nodes, so a leaf has 1. */
  height: number;
  /** Its balance factor is told as right − left. */
  readonly mirrored?: boolean;
}

export interface AvlOptions<K> extends TreeOptions<K> {
  /** Which height is taken from which, in steps and labels. Default: `'left-right'`. */
  readonly balance?: 'left-right' | 'right-left';
}

const listing = (difference: string, leansLeft: string, leansRight: string): string[] => [
  'for each node on the way up:',
  `  b ← ${difference}`,
  `  if b = ${leansLeft} and left child leans right:`,
  '    rotate left at the left child',
  `  if b = ${leansLeft}: rotate right at the node`,
  `  if b = ${leansRight} and right child leans left:`,
  '    rotate right at the right child',
  `  if b = ${leansRight}: rotate left at the node`,
  '  if its height is as before: stop',
];
const REBALANCE = {
  'left-right': listing('height(left) - height(right)', '+2', '-2'),
  'right-left': listing('height(right) - height(left)', '-2', '+2'),
};
const CASE_LINE = { left: 2, right: 5 };

/** The height of the left subtree minus that of the right, so a positive factor leans left. */
function balanceFactor<K, V>(node: AvlNode<K, V>): number {
  return (node.left?.height ?? 0) - (node.right?.height ?? 0);
}

/** Sets the heights of a tree that is balanced, and so never too deep to recurse over. */
function measure<K, V>(node: AvlNode<K, V> | null): number {
  if (node) node.height = 1 + Math.max(measure(node.left), measure(node.right));
  return node?.height ?? 0;
}

/** `+1`, `0` or `-1`. */
export function balanceText<K, V>(node: AvlNode<K, V>): string {
  const balance = node.mirrored ? -balanceFactor(node) : balanceFactor(node);
  return balance > 0 ? `+${balance}` : String(balance);
}

/** A search tree in which the two subtrees of every node differ in height by at most one. */
export class AvlTree<K, V = undefined> extends SearchTree<K, V, AvlNode<K, V>> {
  readonly #code: readonly string[];
  readonly #mirrored: boolean;

  constructor({ balance = 'left-right', ...options }: AvlOptions<K> = {}) {
    super(options);
    this.#code = REBALANCE[balance];
    this.#mirrored = balance === 'right-left';
  }

  override load(keys: readonly K[], options: LoadOptions<K, V, AvlNode<K, V>> = {}): this {
    if (options.recorder) return super.load(keys, options);
    this.loadRanked(keys, options, (ranked) => linksOf(ranked, settleAvl));
    measure(this.root);
    return this;
  }

  protected createNode(id: number, key: K, value: V | undefined): AvlNode<K, V> {
    const node = { id, key, value, count: 1, left: null, right: null, parent: null, height: 1 };
    return this.#mirrored ? { ...node, mirrored: true } : node;
  }

  protected override refresh(from: AvlNode<K, V> | null, recorder?: Recorder<AvlNode<K, V>>): void {
    for (let node = from; node; node = node.parent) {
      const height = 1 + Math.max(node.left?.height ?? 0, node.right?.height ?? 0);
      if (height === node.height) return;
      write(recorder, node, 'height', height);
    }
  }

  protected override inherit(heir: AvlNode<K, V>, node: AvlNode<K, V>, recorder?: Recorder<AvlNode<K, V>>): undefined {
    write(recorder, heir, 'height', node.height);
  }

  protected override afterInsert(node: AvlNode<K, V>, recorder?: Recorder<AvlNode<K, V>>): void {
    this.#rebalance(node.parent, 'grew', recorder);
  }

  protected override afterDelete({ parent }: Vacancy<AvlNode<K, V>>, _: unknown, recorder?: Recorder<AvlNode<K, V>>) {
    this.#rebalance(parent, 'shrank', recorder);
  }

  /** Climbs from a node of which one subtree has just changed height. */
  #rebalance(from: AvlNode<K, V> | null, change: 'grew' | 'shrank', recorder?: Recorder<AvlNode<K, V>>): void {
    for (let node = from; node; node = node.parent) {
      const tilted = Math.abs(balanceFactor(node)) > 1;
      if (tilted) node = this.#rotateIntoBalance(node, recorder);
      // Growth is absorbed by a node that it levels, and shrinking by a node that it leaves leaning.
      const absorbed = (balanceFactor(node) === 0) === (change === 'grew');
      if (absorbed) {
        const sentence = 'and its subtree is as tall as before, so nothing above changes';
        recorder?.step(atLine(this.#code, 8, `${named(node.key)} has balance ${balanceText(node)} ${sentence}`, node));
        return;
      }
      recorder?.step(
        atLine(this.#code, 1, `${named(node.key)} has balance ${balanceText(node)}, which is allowed`, node),
      );
    }
  }

  /** Returns the new top of the subtree. */
  #rotateIntoBalance(node: AvlNode<K, V>, recorder?: Recorder<AvlNode<K, V>>): AvlNode<K, V> {
    const heavy: Side = balanceFactor(node) > 0 ? 'left' : 'right';
    const light = opposite(heavy);
    const child = node[heavy] as AvlNode<K, V>;
    const zigzag = balanceFactor(child) * balanceFactor(node) < 0;
    const line = CASE_LINE[heavy];
    if (recorder) {
      recorder.recordCase?.(`${heavy}-${zigzag ? light : heavy}`);
      const facts = `${named(node.key)} has balance ${balanceText(node)} and its ${heavy} child ${named(child.key)} has ${balanceText(child)}`;
      const remedy = zigzag ? `${heavy}-${light} case, a double rotation` : `${heavy}-${heavy} case, a single rotation`;
      recorder.step(atLine(this.#code, zigzag ? line : line + 2, `${facts}: the ${remedy}`, node, child));
    }
    const turn = (at: AvlNode<K, V>, direction: Side, lit: number): AvlNode<K, V> => {
      const riser = this.pivot(at, direction, recorder);
      recorder?.step(
        atLine(this.#code, lit, `Rotate ${direction} at ${named(at.key)}: ${named(riser.key)} moves up`, riser, at),
      );
      return riser;
    };
    if (zigzag) turn(child, heavy, line + 1);
    return turn(node, light, line + 2);
  }
}
