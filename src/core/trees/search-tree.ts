import { checkNodeCount } from '../limits.ts';
import type { Recorder } from '../recorder.ts';
import { type BinaryNode, farthest, type Links, neighbour, opposite, type Side, sideOf } from './binary-node.ts';
import {
  type DeleteBy,
  type Duplicates,
  type Insertion,
  KeyedTree,
  type LoadOptions,
  type TreeOptions,
} from './keyed-tree.ts';
import type { RankLinks } from './rank-links.ts';
import { type RankedKeys, rankedKeysOf, turnsOf } from './ranked-keys.ts';
import { atLine, comparison, named, write } from './steps.ts';

const descent = (onEqual: string, atEnd: string): string[] => [
  'node ← root',
  'while node is not empty:',
  `  if key = node.key: ${onEqual}`,
  '  if key < node.key: node ← node.left',
  '  if key > node.key: node ← node.right',
  atEnd,
];
const SEARCH = descent('return node', 'return not found');
const INSERT = descent('it is a duplicate', 'put a new node in the empty slot');
const deletion = (heir: DeleteBy): string[] => [
  'node ← search for the key',
  'if it has no child: remove it',
  'if it has one child: lift the child',
  'if it has two children:',
  `  find its ${heir}`,
  `  move the ${heir} into its place`,
];
const DELETE = { successor: deletion('successor'), predecessor: deletion('predecessor') };
const walk = (side: Side): string[] => [
  'node ← root',
  `while node has a ${side} child:`,
  `  node ← node.${side}`,
  'return node',
];
const EXTREME = { left: walk('left'), right: walk('right') };

/** The slot that lost a node in a deletion, which is where rebalancing starts. */
export interface Vacancy<Node> {
  /** `null` if the slot is the root. */
  readonly parent: Node | null;
  readonly side: Side;
}

/** Search, insertion, deletion and rotation, as all binary search trees share them. Subclasses add the balancing. */
export abstract class SearchTree<K, V, Node extends BinaryNode<K, V, Node>> extends KeyedTree<K, V, Node> {
  readonly deleteBy: DeleteBy;

  constructor(options: TreeOptions<K, Duplicates> = {}) {
    super(options);
    this.deleteBy = options.deleteBy ?? 'successor';
  }

  protected abstract createNode(id: number, key: K, value: V | undefined): Node;
  /** The children of `node` have changed. It runs before the next step, so that what a step shows is true. */
  protected refresh?(node: Node | null, recorder?: Recorder<Node>): void;
  /** `heir` has taken the place of `node`. Returns a remark for the step, or nothing. */
  protected inherit?(heir: Node, node: Node, recorder?: Recorder<Node>): string | undefined;
  protected afterInsert?(node: Node, recorder?: Recorder<Node>): void;
  /** An insertion found its key in `node`. */
  protected afterRepeat?(node: Node, recorder?: Recorder<Node>): void;
  protected afterDelete?(vacancy: Vacancy<Node>, removed: Node, recorder?: Recorder<Node>): void;

  /** Of equal keys, it finds the one nearest the root. */
  find(key: K, recorder?: Recorder<Node>): Node | undefined {
    const last = this.lastSeen(key, recorder);
    return last && this.compare(key, last.key) === 0 ? last : undefined;
  }

  insert(key: K, value?: V, recorder?: Recorder<Node>): Insertion {
    const { duplicates } = this;
    let parent: Node | null = null;
    let goesLeft = false;
    for (let node = this.root; node; node = goesLeft ? node.left : node.right) {
      const order = this.compare(key, node.key);
      if (order === 0 && duplicates !== 'left' && duplicates !== 'right') {
        const insertion = this.repeat(node, node, value, recorder);
        this.afterRepeat?.(node, recorder);
        return insertion;
      }
      recorder?.step(this.#turn(INSERT, key, order, node));
      goesLeft = order < 0 || (order === 0 && duplicates === 'left');
      parent = node;
    }
    checkNodeCount(this.size + 1);
    const side = goesLeft ? 'left' : 'right';
    const node = this.createNode(this.takeId(recorder), key, value);
    this.link(parent, side, node, recorder);
    this.set('size', this.size + 1, recorder);
    this.refresh?.(parent, recorder);
    if (recorder) {
      const place = parent ? `the ${side} child of ${named(parent.key)}` : 'the root';
      recorder.step(
        atLine(INSERT, 5, `The ${parent ? 'slot' : 'tree'} is empty, so ${named(key)} becomes ${place}`, node),
      );
    }
    this.afterInsert?.(node, recorder);
    this.finish('Inserted', key, node, recorder);
    return 'added';
  }

  /**
   * Loads the keys by their ranks, in the shape that `link` gives. It is handed their nodes, which are by rank too.
   * Returns the links, for their marks.
   */
  protected loadRanked(
    keys: readonly K[],
    options: LoadOptions<K, V, Node>,
    link: (ranked: RankedKeys, nodes: readonly Node[]) => RankLinks,
  ): { nodes: Node[]; links: RankLinks } {
    const ranked = rankedKeysOf(keys, this.compare);
    const nodes = this.#nodesFor(keys, options.values ?? [], ranked);
    const links = link(ranked, nodes);
    for (let rank = 0; rank < nodes.length; rank++) {
      const node = nodes[rank];
      const parent = links.parent(rank + 1) - 1;
      if (parent < 0) this.root = node;
      else if (rank < parent) nodes[parent].left = node;
      else nodes[parent].right = node;
      if (parent >= 0) node.parent = nodes[parent];
    }
    this.repeatAll(keys, ranked, nodes, options);
    return { nodes, links };
  }

  /** Empties the tree, and counts in a node for each different key. They are made in key order, so neighbours lie close in memory. */
  #nodesFor(keys: readonly K[], values: readonly (V | undefined)[], ranked: RankedKeys): Node[] {
    this.clear();
    const { firsts } = ranked;
    const turns = turnsOf(ranked);
    const nodes = new Array<Node>(firsts.length);
    for (let rank = 0; rank < firsts.length; rank++) {
      // As it would be when the key is inserted.
      this.size = turns[rank];
      nodes[rank] = this.createNode(turns[rank], keys[firsts[rank]], values[firsts[rank]]);
    }
    this.size = this.nextId = nodes.length;
    return nodes;
  }

  delete(key: K, recorder?: Recorder<Node>): boolean {
    const node = this.find(key, recorder);
    if (!node) return false;
    if (this.dropCopy(node, node, recorder)) return true;
    this.remove(node, recorder);
    this.finish('Deleted', key, null, recorder);
    return true;
  }

  min(recorder?: Recorder<Node>): Node | undefined {
    return this.#extreme('left', recorder);
  }

  max(recorder?: Recorder<Node>): Node | undefined {
    return this.#extreme('right', recorder);
  }

  *[Symbol.iterator](): Generator<Node> {
    for (let node = this.root && farthest(this.root, 'left'); node; node = neighbour(node, 'right')) yield node;
  }

  /** The node at which a search for the key ends. */
  protected lastSeen(key: K, recorder?: Recorder<Node>): Node | undefined {
    let last: Node | undefined;
    for (let node = this.root; node; ) {
      const order = this.compare(key, node.key);
      if (order === 0) {
        recorder?.step(atLine(SEARCH, 2, `Found ${named(key)}`, node));
        return node;
      }
      recorder?.step(this.#turn(SEARCH, key, order, node));
      last = node;
      node = order < 0 ? node.left : node.right;
    }
    recorder?.step(atLine(SEARCH, 5, `The slot is empty, so ${named(key)} is not in the tree`, last));
    return last;
  }

  protected remove(node: Node, recorder?: Recorder<Node>): void {
    recorder?.recordCase?.(node.left && node.right ? 'two children' : node.left || node.right ? 'one child' : 'leaf');
    const vacancy = node.left && node.right ? this.#replaceByHeir(node, recorder) : this.spliceOut(node, recorder);
    this.afterDelete?.(vacancy, node, recorder);
  }

  /** Puts `heir`, which is out of the tree, where `node` is. */
  protected supplant(node: Node, heir: Node, recorder?: Recorder<Node>): void {
    this.link(heir, 'left', node.left, recorder);
    this.link(heir, 'right', node.right, recorder);
    this.link(node.parent, sideOf(node), heir, recorder);
  }

  /** Lowers `node` to that side and lifts its child from the other, which must exist. Returns the child. */
  protected pivot(node: Node, direction: Side, recorder?: Recorder<Node>): Node {
    const from = opposite(direction);
    const riser = node[from] as Node;
    this.link(node.parent, sideOf(node), riser, recorder);
    this.link(node, from, riser[direction], recorder);
    this.link(riser, direction, node, recorder);
    this.refresh?.(node, recorder);
    this.refresh?.(riser, recorder);
    this.refresh?.(riser.parent, recorder);
    return riser;
  }

  #turn(code: readonly string[], key: K, order: number, node: Node) {
    const fact = comparison(key, order, node.key);
    if (order === 0) return atLine(code, 2, `${fact}, and duplicates go ${this.duplicates}`, node);
    return order < 0 ? atLine(code, 3, `${fact}, go left`, node) : atLine(code, 4, `${fact}, go right`, node);
  }

  protected link(parent: Node | null, side: Side, child: Node | null, recorder?: Recorder<Node>): void {
    if (parent) write<Links<Node>, Side>(recorder, parent, side, child);
    else this.set('root', child, recorder);
    if (child) write<Links<Node>, 'parent'>(recorder, child, 'parent', parent);
  }

  #extreme(side: Side, recorder?: Recorder<Node>): Node | undefined {
    let node = this.root;
    if (!node) return undefined;
    for (let next = node[side]; next; next = node[side]) {
      recorder?.step(atLine(EXTREME[side], 2, `${named(node.key)} has a ${side} child, go ${side}`, node));
      node = next;
    }
    const title = side === 'left' ? 'minimum' : 'maximum';
    recorder?.step(atLine(EXTREME[side], 3, `${named(node.key)} has no ${side} child, so it is the ${title}`, node));
    return node;
  }

  /** Removes a node that has at most one child. */
  protected spliceOut(
    node: Node,
    recorder?: Recorder<Node>,
    listing?: { code: readonly string[]; line: number },
  ): Vacancy<Node> {
    const code = listing?.code ?? DELETE[this.deleteBy];
    const vacancy = { parent: node.parent, side: sideOf(node) };
    const child = node.left ?? node.right;
    this.link(vacancy.parent, vacancy.side, child, recorder);
    this.set('size', this.size - 1, recorder);
    this.refresh?.(vacancy.parent, recorder);
    recorder?.step(
      child
        ? atLine(
            code,
            listing?.line ?? 2,
            `${named(node.key)} has one child, so ${named(child.key)} takes its place`,
            child,
          )
        : atLine(code, listing?.line ?? 1, `${named(node.key)} is a leaf, so it is simply removed`, vacancy.parent),
    );
    return vacancy;
  }

  #replaceByHeir(node: Node, recorder?: Recorder<Node>): Vacancy<Node> {
    const code = DELETE[this.deleteBy];
    const outward = this.deleteBy === 'successor' ? 'right' : 'left';
    const inward = opposite(outward);
    const top = node[outward] as Node;
    const nearest = farthest(top, inward);
    // Where duplicates lie on the inward side, the neighbour is the end of a chain of equal keys. Moving it alone
    // would leave the rest on the wrong side of it, so the whole chain moves up.
    let heir = nearest;
    while (heir !== top && heir.parent && this.compare(heir.parent.key, nearest.key) === 0) heir = heir.parent;
    if (recorder) {
      const plan = `has two children, so look for its ${this.deleteBy}: go ${outward}, then keep ${inward}`;
      recorder.step(atLine(code, 3, `${named(node.key)} ${plan}`, node));
      for (let passed = top; passed !== heir; passed = passed[inward] as Node) {
        recorder.step(atLine(code, 4, `${named(passed.key)} has a ${inward} child, go ${inward}`, passed));
      }
      recorder.step(atLine(code, 4, `${named(heir.key)} is the ${this.deleteBy} of ${named(node.key)}`, heir, node));
    }

    const vacancy: Vacancy<Node> =
      heir === top ? { parent: heir, side: outward } : { parent: heir.parent, side: inward };
    if (heir !== top) {
      this.link(heir.parent, inward, heir[outward], recorder);
      this.link(heir, outward, top, recorder);
    }
    this.link(nearest, inward, node[inward], recorder);
    this.link(node.parent, sideOf(node), heir, recorder);
    this.set('size', this.size - 1, recorder);
    const remark = this.inherit?.(heir, node, recorder) ?? (heir === nearest ? '' : ', with its duplicates');
    this.refresh?.(vacancy.parent, recorder);
    recorder?.step(atLine(code, 5, `${named(heir.key)} moves up into the place of ${named(node.key)}${remark}`, heir));
    return vacancy;
  }
}
