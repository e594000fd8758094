import type { Recorder } from '../recorder.ts';
import { type BinaryNode, farthest, opposite, sideOf } from './binary-node.ts';
import { splayedLinks } from './bulk-splay.ts';
import type { LoadOptions, TreeOptions } from './keyed-tree.ts';
import { SearchTree } from './search-tree.ts';
import { atLine, named, narrator } from './steps.ts';

export interface SplayNode<K, V> extends BinaryNode<K, V, SplayNode<K, V>> {}

const SPLAY = [
  'while x is not at the top:',
  '  zig, its parent is at the top:',
  '    rotate at the parent',
  '  zig-zig, x and its parent are in a line:',
  '    rotate at the grandparent, then parent',
  '  zig-zag, otherwise:',
  '    rotate at the parent, then grandparent',
];
const deletion = (side: string, extreme: string): string[] => [
  'search for the key, which splays it',
  `if it has no ${side} child: lift the other`,
  `else: splay the ${extreme} key on its ${side}`,
  '  that key takes the place of the root',
];
const DELETE = { predecessor: deletion('left', 'largest'), successor: deletion('right', 'smallest') };

/**
 * Sleator and Tarjan's splay tree, bottom-up. Each access moves its node to the root, or on a miss the last node seen.
 * So `find`, `has`, `get`, `min` and `max` change the tree; iteration does not.
 */
export class SplayTree<K, V = undefined> extends SearchTree<K, V, SplayNode<K, V>> {
  /** Here `deleteBy` is `'predecessor'` by default. */
  constructor({ deleteBy = 'predecessor', ...options }: TreeOptions<K> = {}) {
    super({ ...options, deleteBy });
  }

  override min(recorder?: Recorder<SplayNode<K, V>>): SplayNode<K, V> | undefined {
    return this.#splayed(super.min(recorder), recorder);
  }

  override max(recorder?: Recorder<SplayNode<K, V>>): SplayNode<K, V> | undefined {
    return this.#splayed(super.max(recorder), recorder);
  }

  override load(keys: readonly K[], options: LoadOptions<K, V, SplayNode<K, V>> = {}): this {
    if (options.recorder) return super.load(keys, options);
    this.loadRanked(keys, options, splayedLinks);
    return this;
  }

  protected createNode(id: number, key: K, value: V | undefined): SplayNode<K, V> {
    return { id, key, value, count: 1, left: null, right: null, parent: null };
  }

  protected override lastSeen(key: K, recorder?: Recorder<SplayNode<K, V>>): SplayNode<K, V> | undefined {
    return this.#splayed(super.lastSeen(key, recorder), recorder);
  }

  protected override afterInsert(node: SplayNode<K, V>, recorder?: Recorder<SplayNode<K, V>>): void {
    this.#splayed(node, recorder);
  }

  protected override afterRepeat(node: SplayNode<K, V>, recorder?: Recorder<SplayNode<K, V>>): void {
    this.#splayed(node, recorder);
  }

  /** The search has made `root` the root. */
  protected override remove(root: SplayNode<K, V>, recorder?: Recorder<SplayNode<K, V>>): void {
    const code = DELETE[this.deleteBy];
    const side = this.deleteBy === 'predecessor' ? 'left' : 'right';
    const top = root[side];
    if (!top) return void this.spliceOut(root, recorder, { code, line: 1 });
    const heir = farthest(top, opposite(side));
    recorder?.recordCase?.('join');
    recorder?.step(
      atLine(
        code,
        2,
        `${named(heir.key)} is the ${this.deleteBy} of ${named(root.key)}, so splay it to just below`,
        heir,
        root,
      ),
    );
    this.#splayed(heir, recorder, root);
    this.link(heir, opposite(side), root[opposite(side)], recorder);
    this.link(null, side, heir, recorder);
    this.set('size', this.size - 1, recorder);
    recorder?.step(
      atLine(
        code,
        3,
        `${named(heir.key)} has no ${opposite(side)} child, so it takes the place of ${named(root.key)}`,
        heir,
      ),
    );
  }

  /** Lifts `node` until its parent is `ceiling`. */
  #splayed(
    node: SplayNode<K, V> | undefined,
    recorder?: Recorder<SplayNode<K, V>>,
    ceiling: SplayNode<K, V> | null = null,
  ): SplayNode<K, V> | undefined {
    const say = narrator(recorder, SPLAY);
    const lift = (riser: SplayNode<K, V>, line: number): void => {
      const [at, direction] = [riser.parent as SplayNode<K, V>, opposite(sideOf(riser))];
      this.pivot(at, direction, recorder);
      say?.(line, `Rotate ${direction} at ${named(at.key)}: ${named(riser.key)} moves up`, riser, at);
    };
    while (node?.parent && node.parent !== ceiling) {
      const { parent } = node;
      if (parent.parent === ceiling) {
        recorder?.recordCase?.('zig');
        say?.(1, `Zig: ${named(parent.key)}, the parent of ${named(node.key)}, is at the top`, node, parent);
        lift(node, 2);
        continue;
      }
      const inLine = sideOf(node) === sideOf(parent);
      recorder?.recordCase?.(inLine ? 'zig-zig' : 'zig-zag');
      const line = inLine ? 3 : 5;
      say?.(
        line,
        `${inLine ? 'Zig-zig' : 'Zig-zag'}: ${named(node.key)} is a ${sideOf(node)} child, and ${named(parent.key)} a ${sideOf(parent)} one`,
        node,
        parent,
        parent.parent,
      );
      lift(inLine ? parent : node, line + 1);
      lift(node, line + 1);
    }
    return node;
  }
}
