import { messageOf } from '../core/errors.ts';
import type { TreeWrapper } from '../protocol/wrapper.ts';
import type { Unwalked } from '../scene/flat-tree.ts';
import { childrenOf, type FlattenOptions, type Slots } from '../scene/flatten.ts';
import { derivedId, numericId } from '../scene/identity.ts';
import { identityOf } from '../scene/repeats.ts';

// A wrapper with `hasChildren` or `loadChildren` is asked for the children of open nodes only, so its tree may be
// endless or far away. The first levels start open, and the user opens the rest one by one. An open node is remembered
// by its id, or else by its place and label, since such a wrapper often makes new objects at each call. What was loaded
// is remembered by the node itself, so that it never turns up under a node of another tree.

/** With no `depth`, as many levels start open as hold so many nodes together. */
const FIRST_NODES = 60;
/** No more nodes than this are walked for the sake of a `depth`. */
const MOST_UNASKED = 50_000;

/** A load that has neither children nor an error is on its way. */
interface Load<Node> {
  children?: Slots<Node>;
  error?: string;
}

function haveSameFields(a: unknown, b: unknown): boolean {
  const fields = Object.entries(Object(a));
  return (
    fields.length > 0 &&
    fields.length === Object.keys(Object(b)).length &&
    fields.every(([name, value]) => Object(b)[name] === value)
  );
}

export function isLazy<Node>({
  hasChildren,
  loadChildren,
}: Pick<TreeWrapper<Node>, 'hasChildren' | 'loadChildren'>): boolean {
  return hasChildren !== undefined || loadChildren !== undefined;
}

/** Which nodes of a caller's tree are open, and the children that have been loaded. */
export class LazyChildren<Node> {
  /** It changes whenever the tree must be walked again. */
  revision = 0;
  readonly #onLoaded: (() => void) | undefined;
  readonly #opened = new Set<number>();
  /** The nodes that were loaded with no word from the user. Once is enough, whatever new objects the caller makes. */
  readonly #loadedUnasked = new Set<number>();
  readonly #loads = new Map<unknown, Load<Node>>();
  /** The node that was loaded for each key. */
  readonly #loadedNodes = new Map<number, Node>();
  #given = new Map<Node, Slots<Node>>();
  /** What each box of the last walk is remembered by. */
  #keys: number[] = [];
  #parents: number[] = [];
  #wrapper!: TreeWrapper<Node>;

  /** Without `onLoaded`, nothing is ever loaded. */
  constructor(onLoaded?: () => void) {
    this.#onLoaded = onLoaded;
  }

  /** Forgets what `children` gave, once the caller's tree or wrapper is new. */
  refresh(): void {
    this.#given = new Map();
    this.revision += 1;
  }

  /** The way to the children for one walk. `depth` levels are opened, and `loadDepth` levels are also loaded. */
  walk(
    roots: readonly Node[],
    wrapper: TreeWrapper<Node>,
    depth: number | undefined,
    loadDepth: number,
  ): FlattenOptions<Node>['childrenAt'] {
    this.#wrapper = wrapper;
    const levels = Math.max(
      1,
      this.#levelsWithin(roots, depth ?? Infinity, depth === undefined ? FIRST_NODES : MOST_UNASKED),
    );
    const openLevels = Math.min(levels, depth ?? Infinity);
    const keys: number[] = [];
    const depths: number[] = [];
    this.#keys = keys;
    this.#parents = [];
    return (node, box, parent, slot) => {
      const id = wrapper.id?.(node);
      const key =
        id === undefined
          ? derivedId(derivedId(keys[parent] ?? 0, slot) + numericId(`${wrapper.label(node)}`), 0)
          : numericId(id);
      keys[box] = key;
      this.#parents[box] = parent;
      depths[box] = parent < 0 ? 0 : depths[parent] + 1;
      if (depths[box] >= openLevels && !this.#opened.has(key)) return this.#mayHaveChildren(node) ? 'closed' : [];
      if (id === undefined) this.#takeOver(key, node);
      const children = this.#childrenOf(node);
      if (children !== 'closed' || depths[box] >= loadDepth || this.#loadedUnasked.has(key)) return children;
      this.#loadedUnasked.add(key);
      this.#opened.add(key);
      return this.#load(node, key) ? 'loading' : 'closed';
    };
  }

  /** Opens a box of the last walk, and loads its children if need be. After a failure, it tries again. */
  open(node: Node, box: number): void {
    // Its ancestors stay open too, though the tree may grow until fewer levels start so.
    for (let at = box; at >= 0; at = this.#parents[at]) this.#opened.add(this.#keys[at]);
    this.revision += 1;
    try {
      const children = this.#childrenOf(node);
      if (children === 'closed' || children === 'failed') this.#load(node, this.#keys[box]);
    } catch {
      // The walk meets the same fault, and marks its node.
    }
  }

  errorOf(node: Node): string | undefined {
    return this.#loads.get(identityOf(node, this.#wrapper))?.error;
  }

  #mayHaveChildren(node: Node): boolean {
    return this.#wrapper.hasChildren ? !!this.#wrapper.hasChildren(node) : true;
  }

  #childrenOf(node: Node): Slots<Node> | Unwalked {
    const wrapper = this.#wrapper;
    if (!this.#mayHaveChildren(node)) return [];
    // A caller without types may give `loadChildren` alone.
    const given = this.#given.get(node) ?? (typeof wrapper.children === 'function' ? childrenOf(node, wrapper) : []);
    this.#given.set(node, given);
    if (given.length > 0 || !wrapper.loadChildren) return given;
    const load = this.#loads.get(identityOf(node, wrapper));
    return !load ? 'closed' : (load.children ?? (load.error === undefined ? 'loading' : 'failed'));
  }

  /** A node that is written out afresh at each render has no id to go by, but it has its place and its fields. */
  #takeOver(key: number, node: Node): void {
    const earlier = this.#loadedNodes.get(key);
    const load = earlier !== node && this.#loads.get(earlier);
    if (!load || !haveSameFields(earlier, node)) return;
    this.#loads.delete(earlier);
    this.#loads.set(node, load);
    this.#loadedNodes.set(key, node);
  }

  /** Says whether it has begun. */
  #load(node: Node, key: number): boolean {
    const wrapper = this.#wrapper;
    const onLoaded = this.#onLoaded;
    if (!onLoaded) return false;
    const load: Load<Node> = {};
    this.#loads.set(identityOf(node, wrapper), load);
    this.#loadedNodes.set(key, node);
    // The caller's code runs once the walk is over, so that it may change the tree.
    void Promise.resolve()
      .then(() => wrapper.loadChildren?.(node))
      .then((loaded): Load<Node> => ({ children: childrenOf(node, { children: () => loaded || [] }) }))
      .catch((error: unknown): Load<Node> => ({ error: messageOf(error) }))
      .then((outcome) => {
        Object.assign(load, outcome);
        this.#given.delete(node);
        this.revision += 1;
        onLoaded();
      });
    return true;
  }

  /** How many levels, up to `most`, can be opened before more than `room` nodes show. */
  #levelsWithin(roots: readonly Node[], most: number, room: number): number {
    let level = roots;
    let count = roots.length;
    for (let levels = 0; levels < most && level.length > 0; levels++) {
      const next: Node[] = [];
      for (const node of level) {
        for (const child of this.#childrenSafely(node)) if (child !== null && child !== undefined) next.push(child);
        if (count + next.length > room) return levels;
      }
      count += next.length;
      level = next;
    }
    return most;
  }

  /** Loaded children are left out, so that a load never closes what was open. */
  #childrenSafely(node: Node): Slots<Node> {
    try {
      this.#childrenOf(node);
      return this.#given.get(node) ?? [];
    } catch {
      return [];
    }
  }
}
