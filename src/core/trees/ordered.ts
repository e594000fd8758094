import type { Recorder } from '../recorder.ts';
import { counted } from '../text.ts';
import { compareKeys } from './key.ts';
import type { Entry } from './keyed-tree.ts';
import { atLine, comparison, named } from './steps.ts';
import { type ChildrenOf, levels } from './traverse.ts';

// Questions about the order of the keys, for any search tree. None of them changes the tree.

/** A search tree in which key `i` of a node lies between its children `i` and `i + 1`. */
export interface Ordered<K, V, Node> {
  readonly children: ChildrenOf<Node>;
  entries(node: Node): readonly Entry<K, V>[];
  /** The node's keys only show the way, as in the inner nodes of a B+ tree. */
  isSignpost?(node: Node): boolean;
}

const DESCEND = [
  'node ← root',
  'while node is not empty:',
  '  note it',
  '  stop if it holds the key',
  '  node ← the child where the key belongs',
];
const beyond = (word: string, side: string): string[] => [
  'best ← none; node ← root',
  'while node is not empty:',
  `  if it has a key ${word} the given one:`,
  `    best ← that key; go to its ${side}`,
  '  else: go the other way',
  'return best',
];
const NEIGHBOUR = { successor: beyond('above', 'left'), predecessor: beyond('below', 'right') };
const RANGE = [
  'visit(node), in order:',
  '  skip each subtree that is out of range',
  '  output each key that is in range',
];
const RANK = ['count ← 0', 'on the way down to the key:', '  add the keys that are left behind', 'return count + 1'];
const SELECT = [
  'on the way down, with i to go:',
  '  if i is within a subtree: go into it',
  '  else: take its keys off i',
  'return the key at which i runs out',
];
const ANCESTOR = ['node ← root', 'while both keys lie under the same child:', '  node ← that child', 'return node'];

export class OrderedKeys<K, V, Node> {
  readonly #root: Node;
  readonly #tree: Ordered<K, V, Node>;
  readonly #recorder: Pick<Recorder<Node>, 'step'>;

  constructor(root: Node, tree: Ordered<K, V, Node>, recorder: Pick<Recorder<Node>, 'step'>) {
    this.#root = root;
    this.#tree = tree;
    this.#recorder = recorder;
  }

  /** The nodes that a search for the key looks at. `name` gives each one's output. */
  path(key: K, name?: (node: Node) => string): { nodes: Node[]; isFound: boolean } {
    const nodes: Node[] = [];
    for (let node: Node | null = this.#root; node; ) {
      nodes.push(node);
      const isFound = this.#own(node).some((entry) => compareKeys(entry.key, key) === 0);
      const slot = this.#slot(node, key, true);
      if (name)
        this.#recorder.step({
          ...atLine(DESCEND, isFound ? 3 : 4, isFound ? `Found ${named(key)}` : this.#facts(node, key), node),
          output: name(node),
        });
      if (isFound) return { nodes, isFound };
      node = this.#tree.children(node)[slot];
    }
    return { nodes, isFound: false };
  }

  /** The least key above `key`, or the greatest below it. `key` need not be in the tree. */
  neighbour(key: K, which: 'successor' | 'predecessor'): Entry<K, V> | undefined {
    const code = NEIGHBOUR[which];
    const isAfter = which === 'successor';
    let best: Entry<K, V> | undefined;
    /** Under a signpost, the answer may lie in the subtree beside the way. */
    let beside: Node | null | undefined;
    for (let node: Node | null | undefined = this.#root; node || (!best && beside); ) {
      if (!node) [node, beside] = [beside as Node, undefined];
      const slot = this.#slot(node, key, isAfter);
      const children = this.#tree.children(node);
      const candidate = this.#own(node)[isAfter ? slot : slot - 1];
      if (this.#tree.isSignpost?.(node)) beside = children[isAfter ? slot + 1 : slot - 1] ?? beside;
      best = candidate ?? best;
      const sentence = candidate
        ? `${comparison(candidate.key, isAfter ? 1 : -1, key)}, so it is the best so far`
        : this.#facts(node, key);
      this.#recorder.step(atLine(code, candidate ? 3 : 4, sentence, node));
      node = children[slot];
    }
    return best;
  }

  *range(low: K, high: K): Generator<Entry<K, V>> {
    const pending: (readonly [Node, number?])[] = [[this.#root]];
    for (let top = pending.pop(); top; top = pending.pop()) {
      const [node, cell] = top;
      if (cell !== undefined) {
        const entry = this.#tree.entries(node)[cell];
        const output = named(entry.key);
        this.#recorder.step({ ...atLine(RANGE, 2, `${output} is in the range, so output it`, node), cell, output });
        yield entry;
        continue;
      }
      const [first, last] = [this.#slot(node, low, false), this.#slot(node, high, true)];
      if (first === last)
        this.#recorder.step(atLine(RANGE, 1, `No key here is in the range, so look only to one side`, node));
      const children = this.#tree.children(node);
      for (let at = last; at >= first; at--) {
        if (children[at]) pending.push([children[at] as Node]);
        if (at > first) pending.push([node, at - 1]);
      }
    }
  }

  /** How many keys are less than `key`, each copy counted. */
  countBelow(key: K): number {
    let count = 0;
    for (let node: Node | null = this.#root; node; ) {
      const slot = this.#slot(node, key, false);
      const children = this.#tree.children(node);
      let passed = copiesOf(this.#own(node).slice(0, slot));
      for (const child of children.slice(0, slot)) passed += this.#sizeOf(child);
      count += passed;
      this.#recorder.step(
        atLine(
          RANK,
          2,
          `${this.#facts(node, key)}, which leaves ${counted(passed, 'smaller key')} behind: ${count} in all`,
          node,
        ),
      );
      node = children[slot];
    }
    return count;
  }

  /** The key of that rank, from 1. */
  select(rank: number): Entry<K, V> | undefined {
    const sizes = this.#sizes();
    let left = rank;
    for (let node: Node | null | undefined = this.#root; node; ) {
      const here: Node = node;
      const [children, entries] = [this.#tree.children(here), this.#own(here)];
      node = undefined;
      for (let at = 0; !node && at <= this.#tree.entries(here).length; at++) {
        const size = sizes.get(children[at]) ?? 0;
        if (left <= size) node = children[at];
        else left -= size + (entries[at]?.count ?? 0);
        if (left > 0) continue;
        this.#recorder.step({
          ...atLine(SELECT, 3, `The count runs out at ${named(entries[at].key)}`, here),
          cell: at,
        });
        return entries[at];
      }
      if (node)
        this.#recorder.step(
          atLine(SELECT, 1, `It is key ${left} of the ${sizes.get(node)} in the next subtree`, node, here),
        );
    }
    return undefined;
  }

  /** The lowest node with both keys in its subtree. Both must be in the tree. */
  commonAncestor(a: K, b: K): Node {
    const [first, second] = [this.path(a).nodes, this.path(b).nodes];
    let at = 0;
    for (; first[at + 1] && first[at + 1] === second[at + 1]; at++) {
      this.#recorder.step(
        atLine(ANCESTOR, 2, `${named(a)} and ${named(b)} lie under the same child, so go there`, first[at]),
      );
    }
    this.#recorder.step(
      atLine(ANCESTOR, 3, `The ways to ${named(a)} and ${named(b)} go no further together`, first[at]),
    );
    return first[at];
  }

  #own(node: Node): readonly Entry<K, V>[] {
    return this.#tree.isSignpost?.(node) ? [] : this.#tree.entries(node);
  }

  /** How many of the node's keys are below `key`, or with `orEqual` not above it. */
  #slot(node: Node, key: K, orEqual: boolean): number {
    return this.#tree.entries(node).findLastIndex((entry) => compareKeys(entry.key, key) < (orEqual ? 1 : 0)) + 1;
  }

  /** The key against the nearest of the node's. */
  #facts(node: Node, key: K): string {
    const nearest = this.#tree.entries(node)[Math.max(0, this.#slot(node, key, true) - 1)].key;
    return comparison(key, compareKeys(key, nearest), nearest);
  }

  #sizeOf(top: Node | null): number {
    let size = 0;
    for (const level of top ? levels(top, this.#tree.children) : [])
      for (const node of level) size += copiesOf(this.#own(node));
    return size;
  }

  /** Nodes store no sizes, so they are counted once, from the bottom up. */
  #sizes(): Map<Node | null, number> {
    const sizes = new Map<Node | null, number>();
    for (const node of [...levels(this.#root, this.#tree.children)].flat().reverse() as Node[]) {
      sizes.set(
        node,
        this.#tree.children(node).reduce((sum, child) => sum + (sizes.get(child) ?? 0), copiesOf(this.#own(node))),
      );
    }
    return sizes;
  }
}

function copiesOf(entries: readonly Entry<unknown, unknown>[]): number {
  return entries.reduce((sum, { count }) => sum + count, 0);
}
