import type { Recorder } from '../recorder.ts';
import { type BinaryNode, opposite, sideOf } from './binary-node.ts';
import type { LoadOptions, TreeOptions } from './keyed-tree.ts';
import { RankLinks } from './rank-links.ts';
import { rankedKeysOf } from './ranked-keys.ts';
import { SearchTree } from './search-tree.ts';
import { atLine, named, write } from './steps.ts';

export interface TreapNode<K, V> extends BinaryNode<K, V, TreapNode<K, V>> {
  priority: number;
}

export interface TreapOptions<K, V> extends Omit<TreeOptions<K>, 'deleteBy'> {
  /** Where it gives none, the priority is drawn from the key's text and a fixed seed. Default: a value that is a number. */
  readonly priorityOf?: (value: V) => number | undefined;
}

const INSERT = [
  'add the key as in a search tree',
  "while its priority is below its parent's:",
  '  rotate it up',
  'stop',
];
const SINK = ['search for the key', 'while it has a child:', '  rotate up the child of least priority', 'remove it'];
const CHANGE = [
  'give the key its new priority',
  "while that is below its parent's:",
  '  rotate it up',
  'while a child has a lower one:',
  '  rotate up the child of least priority',
];
const SEED = 2024;

/**
 * From 0 to 100, by FNV-1a and MurmurHash3's finaliser. Whole numbers are easy to read, and a large tree gets enough
 * decimals to keep ties rare.
 */
export function drawnPriority(key: unknown, size: number): number {
  const text = String(key);
  let hash = 0x811c9dc5 ^ SEED;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  const scale = size < 100 ? 1 : 10 ** Math.floor(Math.log10(size));
  return Math.floor((((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32) * 100 * scale) / scale;
}

/** Seidel and Aragon's treap: a search tree by key, and a heap by priority with the smallest on top. */
export class Treap<K, V = number> extends SearchTree<K, V, TreapNode<K, V>> {
  readonly #priorityOf: (value: V) => number | undefined;

  constructor({
    priorityOf = (value) => (typeof value === 'number' ? value : undefined),
    ...options
  }: TreapOptions<K, V> = {}) {
    super(options);
    this.#priorityOf = priorityOf;
  }

  override load(keys: readonly K[], options: LoadOptions<K, V, TreapNode<K, V>> = {}): this {
    // A repeat may bring another priority, and only insertion moves a node for that.
    const mayMove = options.values?.length && rankedKeysOf(keys, this.compare).firsts.length < keys.length;
    if (options.recorder || mayMove) return super.load(keys, options);
    this.loadRanked(keys, options, (_, nodes) => heapedLinks(nodes));
    return this;
  }

  protected createNode(id: number, key: K, value: V | undefined): TreapNode<K, V> {
    const priority = this.#given(value) ?? drawnPriority(key, this.size);
    return { id, key, value, count: 1, left: null, right: null, parent: null, priority };
  }

  protected override afterInsert(node: TreapNode<K, V>, recorder?: Recorder<TreapNode<K, V>>): void {
    this.#rise(node, INSERT, recorder);
    const { parent } = node;
    if (!parent || !recorder) return;
    recorder.step(
      atLine(
        INSERT,
        3,
        `Priority ${node.priority} ≥ ${parent.priority}, so ${named(node.key)} stays below ${named(parent.key)}`,
        node,
        parent,
      ),
    );
  }

  protected override afterRepeat(node: TreapNode<K, V>, recorder?: Recorder<TreapNode<K, V>>): void {
    write(recorder, node, 'priority', this.#given(node.value) ?? node.priority);
    this.#rise(node, CHANGE, recorder);
    for (let child = leastChild(node); child && child.priority < node.priority; child = leastChild(node)) {
      this.#lift(child, CHANGE, 4, recorder);
    }
  }

  protected override remove(node: TreapNode<K, V>, recorder?: Recorder<TreapNode<K, V>>): void {
    for (let child = leastChild(node); child; child = leastChild(node)) {
      recorder?.recordCase?.('rotate down');
      this.#lift(child, SINK, 2, recorder);
    }
    this.spliceOut(node, recorder, { code: SINK, line: 3 });
  }

  #given(value: V | undefined): number | undefined {
    return value === undefined ? undefined : this.#priorityOf(value);
  }

  #rise(node: TreapNode<K, V>, code: readonly string[], recorder?: Recorder<TreapNode<K, V>>): void {
    while (node.parent && node.priority < node.parent.priority) {
      recorder?.recordCase?.('rotate up');
      this.#lift(node, code, 2, recorder);
    }
  }

  #lift(riser: TreapNode<K, V>, code: readonly string[], line: number, recorder?: Recorder<TreapNode<K, V>>): void {
    const [at, direction] = [riser.parent as TreapNode<K, V>, opposite(sideOf(riser))];
    this.pivot(at, direction, recorder);
    recorder?.step(
      atLine(
        code,
        line,
        `Rotate ${direction} at ${named(at.key)}: ${named(riser.key)}, with priority ${riser.priority}, moves up`,
        riser,
        at,
      ),
    );
  }
}

/** Whatever the order of insertion, a node is below those of lower priority, and on a tie below the older. */
function heapedLinks<K, V>(nodes: readonly TreapNode<K, V>[]): RankLinks {
  const links = new RankLinks(nodes.length);
  for (let node = 1; node <= nodes.length; node++) {
    const { priority, id } = nodes[node - 1];
    let [above, below] = [node - 1, 0];
    while (above > 0 && (nodes[above - 1].priority - priority || nodes[above - 1].id - id) > 0) {
      below = above;
      above = links.parent(above);
    }
    links.hang(below, node, 0);
    links.hang(node, above, 1);
  }
  return links;
}

/** On a tie, the right one, as in Open Data Structures. */
function leastChild<K, V>({ left, right }: TreapNode<K, V>): TreapNode<K, V> | null {
  return left && (!right || left.priority < right.priority) ? left : right;
}
