import { checkNodeCount } from '../limits.ts';
import type { Recorder, Step } from '../recorder.ts';
import { counted } from '../text.ts';
import { type BTreeNode, edgePath, nodeName, outermostEntry, type Stop } from './b-tree-node.ts';
import type { Side } from './binary-node.ts';
import { type DeleteBy, type Entry, type Insertion, KeyedTree, type TreeOptions } from './keyed-tree.ts';
import { atLine, named, narrator, write } from './steps.ts';

export interface BTreeOptions<K> extends TreeOptions<K> {
  /** The most children of a node, from 3. Default: 3, a 2-3 tree. */
  readonly order?: number;
}

const NONE: readonly never[] = [];
const SEARCH = [
  'node ← root',
  'while the key is not in node:',
  '  if node is a leaf: return not found',
  '  node ← the child where the key belongs',
  'return the key',
];
const INSERT = [
  'search for the leaf where the key belongs',
  'add the key to the leaf, in order',
  'while a node has too many keys:',
  '  split it, and move the middle key up',
  '  if it was the root: make a new root',
];
const DELETE = [
  'search for the key',
  'if it is in a leaf: remove it',
  'else: move its neighbour up from a leaf',
  'while a node has too few keys:',
  '  if a sibling has a key to spare:',
  '    borrow it, through the parent',
  '  else: merge with a sibling',
  'if the root is empty: drop it',
];
const EXTREME = [
  'node ← root',
  'while node is not a leaf:',
  '  node ← its outermost child',
  'return its outermost key',
];

/** A B-tree that splits a node after it overflows, and mends one after it underflows. */
export class BTree<K, V = undefined> extends KeyedTree<K, V, BTreeNode<K, V>> {
  readonly order: number;
  readonly deleteBy: DeleteBy;
  /** The fewest keys of any node but the root. It is also the index of the key that a split moves up. */
  readonly #fewest: number;

  constructor(options: BTreeOptions<K> = {}) {
    super(options);
    const { order = 3, deleteBy = 'successor' } = options;
    if (!Number.isInteger(order) || order < 3)
      throw new RangeError(`A B-tree's order is a whole number from 3, not ${order}`);
    this.order = order;
    this.deleteBy = deleteBy;
    this.#fewest = Math.ceil(order / 2) - 1;
  }

  find(key: K, recorder?: Recorder<BTreeNode<K, V>>): Entry<K, V> | undefined {
    return this.#search(key, recorder).entry;
  }

  insert(key: K, value?: V, recorder?: Recorder<BTreeNode<K, V>>): Insertion {
    const { path, entry } = this.#descend(key, recorder);
    const leaf = path.at(-1);
    if (entry && leaf) return this.repeat(entry, leaf.node, value, recorder);
    checkNodeCount(this.size + 1);
    const added = { key, value, count: 1 };
    this.set('size', this.size + 1, recorder);
    if (leaf) {
      write(recorder, leaf.node, 'entries', leaf.node.entries.toSpliced(leaf.index, 0, added));
      this.#watching(key, recorder)?.step(
        atLine(INSERT, 1, `Add ${named(key)} to the leaf, which becomes ${nodeName(leaf.node)}`, leaf.node),
      );
      for (let at = path.length - 1; at >= 0 && path[at].node.entries.length === this.order; at--) {
        this.#split(path[at].node, at > 0 ? path[at - 1] : undefined, recorder);
      }
    } else {
      this.set('root', { id: this.takeId(recorder), entries: [added], children: NONE }, recorder);
      recorder?.step(atLine(INSERT, 1, `The tree is empty, so ${named(key)} starts the root`, this.root));
    }
    // Splits may have moved the key, and only the last step needs to know where to.
    if (recorder) this.finish('Inserted', key, this.#descend(key).path.at(-1)?.node ?? null, recorder);
    return 'added';
  }

  delete(key: K, recorder?: Recorder<BTreeNode<K, V>>): boolean {
    const { path, entry } = this.#search(key, recorder);
    if (!entry) return false;
    const { node, index } = path[path.length - 1];
    if (this.dropCopy(entry, node, recorder)) return true;
    if (node.children.length > 0) {
      this.#replaceByHeir(path, recorder);
    } else {
      write(recorder, node, 'entries', node.entries.toSpliced(index, 1));
      this.set('size', this.size - 1, recorder);
      recorder?.step(atLine(DELETE, 1, `${named(key)} is in a leaf, so it is simply removed`, node));
    }
    for (let at = path.length - 1; at > 0 && path[at].node.entries.length < this.#fewest; at--) {
      this.#refill(path[at - 1], recorder);
    }
    if (this.root?.entries.length === 0) {
      this.set('root', this.root.children[0] ?? null, recorder);
      recorder?.step(
        atLine(DELETE, 7, 'The root has no key left, so it goes and the tree is one level lower', this.root),
      );
    }
    this.finish('Deleted', key, null, recorder);
    return true;
  }

  min(recorder?: Recorder<BTreeNode<K, V>>): Entry<K, V> | undefined {
    return this.#extreme('left', recorder);
  }

  max(recorder?: Recorder<BTreeNode<K, V>>): Entry<K, V> | undefined {
    return this.#extreme('right', recorder);
  }

  *[Symbol.iterator](): Generator<Entry<K, V>> {
    const path = this.root ? edgePath(this.root, 'left') : [];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      if (top.index === top.node.entries.length) {
        path.pop();
        continue;
      }
      yield top.node.entries[top.index++];
      if (top.node.children.length > 0) path.push(...edgePath(top.node.children[top.index], 'left'));
    }
  }

  protected override about(key: K, step: Step<BTreeNode<K, V>>): Step<BTreeNode<K, V>> {
    const cell = step.nodes?.[0]?.entries.findIndex((entry) => this.compare(key, entry.key) === 0) ?? -1;
    return cell < 0 ? step : { ...step, cell };
  }

  /** The recorder, with each step narrowed to one key. */
  #watching(
    key: K,
    recorder: Recorder<BTreeNode<K, V>> | undefined,
  ): Pick<Recorder<BTreeNode<K, V>>, 'step'> | undefined {
    return recorder && { step: (step) => recorder.step(this.about(key, step)) };
  }

  #descend(key: K, recorder?: Recorder<BTreeNode<K, V>>): { path: Stop<K, V>[]; entry?: Entry<K, V> } {
    const path: Stop<K, V>[] = [];
    for (let node = this.root; node; ) {
      const { entries, children } = node;
      let low = 0;
      for (let high = entries.length; low < high; ) {
        const middle = (low + high) >> 1;
        const order = this.compare(key, entries[middle].key);
        if (order === 0) return { path: [...path, { node, index: middle }], entry: entries[middle] };
        if (order < 0) high = middle;
        else low = middle + 1;
      }
      path.push({ node, index: low });
      if (children.length === 0) break;
      if (recorder) {
        const bounds = entries.slice(Math.max(0, low - 1), low + 1).map((entry) => entry.key);
        const fact = bounds.toSpliced(Math.min(low, 1), 0, key).map(named).join(' < ');
        const way = low === 0 ? 'to the first child' : low === entries.length ? 'to the last child' : 'between them';
        // The key that ended the scan from the left.
        const cell = Math.min(low, entries.length - 1);
        recorder.step({ ...atLine(SEARCH, 3, `${fact}, go down ${way}`, node), cell });
      }
      node = children[low];
    }
    return { path };
  }

  #search(key: K, recorder?: Recorder<BTreeNode<K, V>>): { path: Stop<K, V>[]; entry?: Entry<K, V> } {
    const found = this.#descend(key, recorder);
    const say = narrator(this.#watching(key, recorder), SEARCH);
    const node = found.path.at(-1)?.node;
    if (found.entry) say?.(4, `Found ${named(key)}`, node);
    else say?.(2, `There is nowhere left to look, so ${named(key)} is not in the tree`, node);
    return found;
  }

  #extreme(side: Side, recorder?: Recorder<BTreeNode<K, V>>): Entry<K, V> | undefined {
    if (!this.root) return undefined;
    const entry = outermostEntry(this.root, side);
    const say = entry && narrator(this.#watching(entry.key, recorder), EXTREME);
    const [end, title] = side === 'left' ? ['first', 'minimum'] : ['last', 'maximum'];
    for (const { node } of edgePath(this.root, side)) {
      if (node.children.length > 0) say?.(2, `${nodeName(node)} is not a leaf, go to its ${end} child`, node);
      else say?.(3, `${named(entry?.key)} is the ${end} key of the ${end} leaf, so it is the ${title}`, node);
    }
    return entry;
  }

  #split(node: BTreeNode<K, V>, above: Stop<K, V> | undefined, recorder?: Recorder<BTreeNode<K, V>>): void {
    const say = narrator(this.#watching(node.entries[this.#fewest].key, recorder), INSERT);
    say?.(2, `${nodeName(node)} has ${this.order} keys, and a node may hold only ${this.order - 1}`, node);
    const { entries, children } = node;
    const middle = this.#fewest;
    const leaf = children.length === 0;
    const right = {
      id: this.takeId(recorder),
      entries: entries.slice(middle + 1),
      children: leaf ? NONE : children.slice(middle + 1),
    };
    write(recorder, node, 'entries', entries.slice(0, middle));
    if (!leaf) write(recorder, node, 'children', children.slice(0, middle + 1));
    const outcome =
      say && `Split it into ${nodeName(node)} and ${nodeName(right)}: ${named(entries[middle].key)} moves up`;
    if (above) {
      write(recorder, above.node, 'entries', above.node.entries.toSpliced(above.index, 0, entries[middle]));
      write(recorder, above.node, 'children', above.node.children.toSpliced(above.index + 1, 0, right));
      say?.(3, `${outcome} to the parent`, above.node, node, right);
    } else {
      this.set('root', { id: this.takeId(recorder), entries: [entries[middle]], children: [node, right] }, recorder);
      say?.(4, `${outcome} to a new root`, this.root, node, right);
    }
  }

  /** Replaces the key at the end of `path` by its neighbour, and extends the path to the leaf that gave it. */
  #replaceByHeir(path: Stop<K, V>[], recorder?: Recorder<BTreeNode<K, V>>): void {
    const stop = path[path.length - 1];
    const { node, index } = stop;
    const bySuccessor = this.deleteBy === 'successor';
    if (bySuccessor) stop.index += 1;
    path.push(...edgePath(node.children[stop.index], bySuccessor ? 'left' : 'right'));
    const leaf = path[path.length - 1].node;
    const at = bySuccessor ? 0 : leaf.entries.length - 1;
    const [name, heir] = [named(node.entries[index].key), leaf.entries[at]];
    const say = narrator(this.#watching(heir.key, recorder), DELETE);
    say?.(2, `${name} is not in a leaf, so find its ${this.deleteBy}, which is ${named(heir.key)}`, leaf, node);
    write(recorder, node, 'entries', node.entries.with(index, heir));
    write(recorder, leaf, 'entries', leaf.entries.toSpliced(at, 1));
    this.set('size', this.size - 1, recorder);
    say?.(2, `${named(heir.key)} moves up into the place of ${name}`, node, leaf);
  }

  /** Mends the child at `index`, which is one key short. The left sibling is tried first, to borrow and to merge. */
  #refill({ node: parent, index }: Stop<K, V>, recorder?: Recorder<BTreeNode<K, V>>): void {
    const node = parent.children[index];
    narrator(recorder, DELETE)?.(
      3,
      `This node has ${counted(node.entries.length, 'key')}, and needs at least ${this.#fewest}`,
      node,
    );
    const lender = [index - 1, index + 1].find((at) => parent.children[at]?.entries.length > this.#fewest);
    const gap = Math.min(index, lender ?? Math.max(index - 1, 0));
    const [left, right] = parent.children.slice(gap, gap + 2);
    const separator = parent.entries[gap];
    const say = narrator(this.#watching(separator.key, recorder), DELETE);
    // Borrowing and merging both pool the two siblings with the key between them; borrowing then cuts the pool anew.
    const entries = [...left.entries, separator, ...right.entries];
    const children = [...left.children, ...right.children];
    const cut = lender === undefined ? entries.length : left.entries.length + (lender - index);
    write(recorder, left, 'entries', entries.slice(0, cut));
    write(recorder, left, 'children', children.slice(0, cut + 1));
    if (lender === undefined) {
      write(recorder, parent, 'entries', parent.entries.toSpliced(gap, 1));
      write(recorder, parent, 'children', parent.children.toSpliced(gap + 1, 1));
      say?.(
        6,
        `No sibling has a key to spare, so ${named(separator.key)} comes down and two nodes merge into ${nodeName(left)}`,
        left,
        parent,
      );
      return;
    }
    write(recorder, parent, 'entries', parent.entries.with(gap, entries[cut]));
    write(recorder, right, 'entries', entries.slice(cut + 1));
    write(recorder, right, 'children', children.slice(cut + 1));
    const moves = say && `${named(entries[cut].key)} moves up and ${named(separator.key)} comes down`;
    say?.(
      5,
      `Borrow from the ${lender < index ? 'left' : 'right'} sibling: ${moves}`,
      node,
      parent,
      parent.children[lender],
    );
  }
}
