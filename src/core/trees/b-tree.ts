import { checkNodeCount } from '../limits.ts';
import type { Recorder, Step } from '../recorder.ts';
import { counted } from '../text.ts';
import { borrow, merge, splitOff } from './b-tree-moves.ts';
import { type BTreeNode, edgePath, NO_CHILDREN, nodeName, outermostEntry, type Stop } from './b-tree-node.ts';
import type { Side } from './binary-node.ts';
import { grownBTree, type Splitting } from './bulk-b-tree.ts';
import {
  type DeleteBy,
  type Entry,
  type Insertion,
  KeyedTree,
  type LoadOptions,
  type TreeOptions,
} from './keyed-tree.ts';
import { entriesOf, rankedKeysOf } from './ranked-keys.ts';
import { atLine, named, narrator, write } from './steps.ts';

export interface BTreeOptions<K> extends TreeOptions<K> {
  /** The most children of a node, from 3. Default: 3, a 2-3 tree. */
  readonly order?: number;
  /** Which of two middle keys moves up when a node of even order splits. Default: `'lower'`. */
  readonly middle?: 'lower' | 'upper';
  /** The sibling that a short node turns to first. Default: `'left'`. */
  readonly sibling?: Side;
}

/** The lines of a listing at which a short node is mended. */
interface Mending {
  readonly code: readonly string[];
  readonly borrow: number;
  readonly merge: number;
}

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
  /** The fewest keys of any node but the root. */
  protected readonly fewest: number;
  protected readonly sibling: Side;
  /** The keys of inner nodes only show the way. */
  protected readonly keysInLeaves: boolean = false;
  /** The index of the key that a split moves up. */
  readonly #middle: number;

  constructor(options: BTreeOptions<K> = {}) {
    super(options);
    const { order = 3, deleteBy = 'successor', middle = 'lower', sibling = 'left' } = options;
    if (!Number.isInteger(order) || order < 3)
      throw new RangeError(`A B-tree's order is a whole number from 3, not ${order}`);
    this.order = order;
    this.deleteBy = deleteBy;
    this.sibling = sibling;
    this.fewest = Math.ceil(order / 2) - 1;
    this.#middle = middle === 'lower' ? this.fewest : order >> 1;
  }

  find(key: K, recorder?: Recorder<BTreeNode<K, V>>): Entry<K, V> | undefined {
    return this.#search(key, recorder).entry;
  }

  insert(key: K, value?: V, recorder?: Recorder<BTreeNode<K, V>>): Insertion {
    const { path, entry } = this.descend(key, recorder);
    const leaf = path.at(-1);
    if (entry && leaf) return this.repeat(entry, leaf.node, value, recorder);
    checkNodeCount(this.size + 1);
    const added = { key, value, count: 1 };
    this.set('size', this.size + 1, recorder);
    if (leaf) {
      this.add(added, path, recorder);
    } else {
      this.set('root', { id: this.takeId(recorder), entries: [added], children: NO_CHILDREN }, recorder);
      recorder?.step(atLine(INSERT, 1, `The tree is empty, so ${named(key)} starts the root`, this.root));
    }
    // Splits may have moved the key, and only the last step needs to know where to.
    if (recorder) this.finish('Inserted', key, this.descend(key).path.at(-1)?.node ?? null, recorder);
    return 'added';
  }

  override load(keys: readonly K[], options: LoadOptions<K, V, BTreeNode<K, V>> = {}): this {
    if (options.recorder || keys.length < this.order) return super.load(keys, options);
    const ranked = rankedKeysOf(keys, this.compare);
    const entries = entriesOf(keys, options.values ?? [], ranked);
    Object.assign(this, grownBTree(ranked, entries, this.splitting), { size: entries.length });
    this.repeatAll(keys, ranked, entries, options);
    return this;
  }

  protected get splitting(): Splitting {
    return { order: this.order, kept: [this.#middle, this.#middle] };
  }

  delete(key: K, recorder?: Recorder<BTreeNode<K, V>>): boolean {
    const { path, entry } = this.#search(key, recorder);
    if (!entry) return false;
    if (this.dropCopy(entry, path[path.length - 1].node, recorder)) return true;
    this.remove(path, recorder);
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

  /** Adds an entry to the leaf at the end of `path`, and mends the tree. */
  protected add(entry: Entry<K, V>, path: Stop<K, V>[], recorder?: Recorder<BTreeNode<K, V>>): void {
    this.put(entry, path[path.length - 1], INSERT, 1, recorder);
    for (let at = path.length - 1; at >= 0 && path[at].node.entries.length === this.order; at--) {
      this.splitOverfull(path[at].node, at > 0 ? path[at - 1] : undefined, recorder);
    }
  }

  protected put(
    entry: Entry<K, V>,
    { node, index }: Stop<K, V>,
    code: readonly string[],
    line: number,
    recorder?: Recorder<BTreeNode<K, V>>,
  ): void {
    write(recorder, node, 'entries', node.entries.toSpliced(index, 0, entry));
    this.watching(entry.key, recorder)?.step(
      atLine(code, line, `Add ${named(entry.key)} to the leaf, which becomes ${nodeName(node)}`, node),
    );
  }

  /** Removes the key at the end of `path`, and mends the tree. */
  protected remove(path: Stop<K, V>[], recorder?: Recorder<BTreeNode<K, V>>): void {
    const stop = path[path.length - 1];
    if (stop.node.children.length > 0) this.#replaceByHeir(path, recorder);
    else this.take(stop, DELETE, 1, recorder);
    for (let at = path.length - 1; at > 0 && path[at].node.entries.length < this.fewest; at--) {
      const { node } = path[at];
      narrator(recorder, DELETE)?.(
        3,
        `This node has ${counted(node.entries.length, 'key')}, and needs at least ${this.fewest}`,
        node,
      );
      this.refill(path[at - 1], { code: DELETE, borrow: 5, merge: 6 }, recorder);
    }
    this.dropEmptyRoot(DELETE, 7, recorder);
  }

  protected take(
    { node, index }: Stop<K, V>,
    code: readonly string[],
    line: number,
    recorder?: Recorder<BTreeNode<K, V>>,
  ): void {
    const { key } = node.entries[index];
    write(recorder, node, 'entries', node.entries.toSpliced(index, 1));
    this.set('size', this.size - 1, recorder);
    recorder?.step(atLine(code, line, `${named(key)} is in a leaf, so it is simply removed`, node));
  }

  protected dropEmptyRoot(code: readonly string[], line: number, recorder?: Recorder<BTreeNode<K, V>>): void {
    if (this.root?.entries.length !== 0) return;
    this.set('root', this.root.children[0] ?? null, recorder);
    recorder?.step(
      atLine(code, line, 'The root has no key left, so it goes and the tree is one level lower', this.root),
    );
  }

  protected override about(key: K, step: Step<BTreeNode<K, V>>): Step<BTreeNode<K, V>> {
    const cell = step.nodes?.[0]?.entries.findIndex((entry) => this.compare(key, entry.key) === 0) ?? -1;
    return cell < 0 ? step : { ...step, cell };
  }

  /** The recorder, with each step narrowed to one key. */
  protected watching(
    key: K,
    recorder: Recorder<BTreeNode<K, V>> | undefined,
  ): Pick<Recorder<BTreeNode<K, V>>, 'step'> | undefined {
    return recorder && { step: (step) => recorder.step(this.about(key, step)) };
  }

  protected descend(key: K, recorder?: Recorder<BTreeNode<K, V>>): { path: Stop<K, V>[]; entry?: Entry<K, V> } {
    const path: Stop<K, V>[] = [];
    for (let node = this.root; node; ) {
      const { entries, children } = node;
      let low = 0;
      for (let high = entries.length; low < high; ) {
        const middle = (low + high) >> 1;
        const order = this.compare(key, entries[middle].key);
        if (order === 0 && !(this.keysInLeaves && children.length > 0))
          return { path: [...path, { node, index: middle }], entry: entries[middle] };
        if (order < 0) high = middle;
        else low = middle + 1;
      }
      path.push({ node, index: low });
      if (children.length === 0) break;
      if (recorder) {
        const bounds = entries.slice(Math.max(0, low - 1), low + 1).map((entry) => entry.key);
        const ordered = bounds.toSpliced(Math.min(low, 1), 0, key).map(named).join(' < ');
        const fact = low > 0 && this.compare(key, entries[low - 1].key) === 0 ? ordered.replace(' < ', ' ≤ ') : ordered;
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
    const found = this.descend(key, recorder);
    const say = narrator(this.watching(key, recorder), SEARCH);
    const node = found.path.at(-1)?.node;
    if (found.entry) say?.(4, `Found ${named(key)}`, node);
    else say?.(2, `There is nowhere left to look, so ${named(key)} is not in the tree`, node);
    return found;
  }

  #extreme(side: Side, recorder?: Recorder<BTreeNode<K, V>>): Entry<K, V> | undefined {
    if (!this.root) return undefined;
    const entry = outermostEntry(this.root, side);
    const say = entry && narrator(this.watching(entry.key, recorder), EXTREME);
    const [end, title] = side === 'left' ? ['first', 'minimum'] : ['last', 'maximum'];
    for (const { node } of edgePath(this.root, side)) {
      if (node.children.length > 0) say?.(2, `${nodeName(node)} is not a leaf, go to its ${end} child`, node);
      else say?.(3, `${named(entry?.key)} is the ${end} key of the ${end} leaf, so it is the ${title}`, node);
    }
    return entry;
  }

  protected splitOverfull(
    node: BTreeNode<K, V>,
    above: Stop<K, V> | undefined,
    recorder?: Recorder<BTreeNode<K, V>>,
  ): void {
    const say = narrator(this.watching(node.entries[this.#middle].key, recorder), INSERT);
    say?.(2, `${nodeName(node)} has ${this.order} keys, and a node may hold only ${this.order - 1}`, node);
    this.split(node, this.#middle, above, { code: INSERT, line: above ? 3 : 4 }, recorder);
  }

  /** Cuts a node at the key `middle`, which goes to the parent or to a new root. */
  protected split(
    node: BTreeNode<K, V>,
    middle: number,
    above: Stop<K, V> | undefined,
    { code, line }: { code: readonly string[]; line: number },
    recorder?: Recorder<BTreeNode<K, V>>,
  ): void {
    const isCopy = this.keysInLeaves && node.children.length === 0;
    const { right, separator } = splitOff(node, middle, this.takeId(recorder), isCopy, recorder);
    if (above) {
      write(recorder, above.node, 'entries', above.node.entries.toSpliced(above.index, 0, separator));
      write(recorder, above.node, 'children', above.node.children.toSpliced(above.index + 1, 0, right));
    } else {
      this.set('root', { id: this.takeId(recorder), entries: [separator], children: [node, right] }, recorder);
    }
    if (!recorder) return;
    recorder.recordCase?.(!above ? 'root split' : node.children.length > 0 ? 'inner split' : 'leaf split');
    const outcome = `${named(separator.key)} ${isCopy ? 'is copied' : 'moves'} up to ${above ? 'the parent' : 'a new root'}`;
    const sentence = `Split it into ${nodeName(node)} and ${nodeName(right)}: ${outcome}`;
    recorder.step(this.about(separator.key, atLine(code, line, sentence, above?.node ?? this.root, node, right)));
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
    recorder?.recordCase?.('inner key');
    const say = narrator(this.watching(heir.key, recorder), DELETE);
    say?.(2, `${name} is not in a leaf, so find its ${this.deleteBy}, which is ${named(heir.key)}`, leaf, node);
    write(recorder, node, 'entries', node.entries.with(index, heir));
    write(recorder, leaf, 'entries', leaf.entries.toSpliced(at, 1));
    this.set('size', this.size - 1, recorder);
    say?.(2, `${named(heir.key)} moves up into the place of ${name}`, node, leaf);
  }

  /** The children beside the one at a stop, the preferred one first. */
  protected siblingsOf({ node, index }: Stop<K, V>): number[] {
    const sides = this.sibling === 'left' ? [index - 1, index + 1] : [index + 1, index - 1];
    return sides.filter((at) => node.children[at]);
  }

  /** Gives the child at a stop one more key from a sibling, or else merges it with one. */
  protected refill(
    stop: Stop<K, V>,
    lines: Mending,
    recorder?: Recorder<BTreeNode<K, V>>,
    fewest: number = this.fewest,
  ): void {
    const siblings = this.siblingsOf(stop);
    const lender = siblings.find((at) => stop.node.children[at].entries.length > fewest);
    if (lender === undefined) this.mergeWith(stop, siblings[0], 'No sibling has a key to spare', lines, recorder);
    else this.borrowFrom(stop, lender, lines, recorder);
  }

  protected mergeWith(
    { node: parent, index }: Stop<K, V>,
    sibling: number,
    reason: string,
    lines: Mending,
    recorder?: Recorder<BTreeNode<K, V>>,
  ): void {
    const gap = Math.min(index, sibling);
    const [left, { key }] = [parent.children[gap], parent.entries[gap]];
    const isCopy = this.keysInLeaves && left.children.length === 0;
    merge(parent, gap, isCopy, recorder);
    recorder?.recordCase?.('merge');
    const say = narrator(isCopy ? recorder : this.watching(key, recorder), lines.code);
    const fate = isCopy ? 'leaves the parent' : 'comes down';
    say?.(lines.merge, `${reason}, so ${named(key)} ${fate} and two nodes merge into ${nodeName(left)}`, left, parent);
  }

  protected borrowFrom(
    { node: parent, index }: Stop<K, V>,
    lender: number,
    lines: Mending,
    recorder?: Recorder<BTreeNode<K, V>>,
  ): void {
    const gap = Math.min(index, lender);
    const [node, old] = [parent.children[index], parent.entries[gap].key];
    const isCopy = this.keysInLeaves && node.children.length === 0;
    const side = lender < index ? 'left' : 'right';
    borrow(parent, gap, side, isCopy, recorder);
    if (!recorder) return;
    recorder.recordCase?.('borrow');
    const risen = named(parent.entries[gap].key);
    const moves = isCopy
      ? `${risen} takes the place of ${named(old)} in the parent`
      : `${risen} moves up and ${named(old)} comes down`;
    const step = atLine(
      lines.code,
      lines.borrow,
      `Borrow from the ${side} sibling: ${moves}`,
      node,
      parent,
      parent.children[lender],
    );
    recorder.step(isCopy ? step : this.about(old, step));
  }
}
