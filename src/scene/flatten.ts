import { messageOf } from '../core/errors.ts';
import { checkNodeCount, LIMITS } from '../core/limits.ts';
import type { TreeWrapper } from '../wrappers/protocol.ts';
import { Flag, type FlatTree } from './flat-tree.ts';
import { derivedId, numericId } from './identity.ts';
import { boxWidthOf, captionOf, MIN_BOX_WIDTH } from './metrics.ts';

export interface FlattenOptions {
  /** Draw empty slots as `*` boxes. */
  readonly showEmpty?: boolean;
  /** Look for cycles. It costs a hash for each node, which trees that we read ourselves can skip. */
  readonly mayCycle?: boolean;
}

export interface Flattened<Node> {
  readonly tree: FlatTree;
  /** The wrapper's node at each index; `undefined` at a `*` box. */
  readonly nodes: readonly (Node | undefined)[];
  /** Why each broken node is broken, by index. */
  readonly faults: ReadonlyMap<number, string>;
}

/** The page never needs more of a text than this; the inspector asks the wrapper for the whole. */
const LONGEST_TEXT = 4_000;
const LONGEST_BADGE = 3;
/** A place is a parent's index, then three bits for the flags `left`, `right` and `empty`. */
const PLACE_BITS = 3;
const PLACE_FLAGS = Flag.left | Flag.right | Flag.empty;

export function flatten<Node>(
  roots: readonly Node[],
  wrapper: TreeWrapper<Node>,
  options: FlattenOptions = {},
): Flattened<Node> {
  const walked = walk(roots, wrapper, options);
  const count = walked.nodes.length;
  const parent = walked.places.subarray(0, count);
  const flags = new Uint8Array(count);
  const end = new Int32Array(count);
  const depth = new Int32Array(count);
  const size = new Int32Array(count);
  for (let index = 0; index < count; index++) {
    flags[index] = parent[index] & PLACE_FLAGS;
    parent[index] >>= PLACE_BITS;
    depth[index] = parent[index] < 0 ? 0 : depth[parent[index]] + 1;
  }
  for (let index = count - 1; index >= 0; index--) {
    end[index] ||= index + 1;
    if (!(flags[index] & Flag.empty)) size[index] += 1;
    const above = parent[index];
    if (above < 0) continue;
    end[above] ||= end[index];
    size[above] += size[index];
  }
  const looks = describe(walked, wrapper, { parent, flags });
  for (const index of walked.faults.keys()) flags[index] |= Flag.broken;
  const { nodes, faults, nodeCount, binary } = walked;
  return { tree: { count, nodeCount, binary, parent, end, depth, size, flags, ...looks }, nodes, faults };
}

interface Walked<Node> {
  readonly nodes: (Node | undefined)[];
  /** With room to spare. */
  places: Int32Array;
  readonly faults: Map<number, string>;
  nodeCount: number;
  binary: boolean;
}

/** Preorder, with an explicit stack. */
function walk<Node>(roots: readonly Node[], wrapper: TreeWrapper<Node>, options: FlattenOptions): Walked<Node> {
  const walked: Walked<Node> = {
    nodes: [],
    places: new Int32Array(256),
    faults: new Map(),
    nodeCount: 0,
    binary: true,
  };
  const waiting: (Node | undefined)[] = roots.toReversed();
  const places: number[] = roots.map(() => -1 << PLACE_BITS);
  const closesCycle = options.mayCycle ? cycleFinder(wrapper) : undefined;
  let found = roots.length;
  checkNodeCount(found);

  while (waiting.length > 0) {
    const node = waiting.pop();
    const place = places.pop() as number;
    const index = walked.nodes.length;
    walked.nodes.push(node);
    if (index === walked.places.length) walked.places = doubled(walked.places);
    walked.places[index] = place | (node === undefined ? Flag.empty : 0);
    if (node === undefined) continue;

    let children: readonly (Node | null | undefined)[] = [];
    try {
      if (closesCycle?.(node, index, place >> PLACE_BITS))
        walked.faults.set(index, 'A cycle: this node is its own ancestor');
      else children = childrenOf(node, wrapper);
    } catch (error) {
      walked.faults.set(index, `The wrapper failed: ${messageOf(error)}`);
    }
    if (children.length > 2) walked.binary = false;
    checkNodeCount(children.length);
    for (let slot = children.length - 1; slot >= 0; slot--) {
      const child = children[slot] ?? undefined;
      if (child !== undefined) found += 1;
      else if (!options.showEmpty) continue;
      waiting.push(child);
      places.push((index << PLACE_BITS) | (children.length === 2 ? slot + 1 : 0));
    }
    checkNodeCount(found);
  }
  walked.nodeCount = found;
  return walked;
}

function doubled<Numbers extends Int32Array | Uint16Array>(numbers: Numbers): Numbers {
  const larger = new (numbers.constructor as new (length: number) => Numbers)(2 * numbers.length);
  larger.set(numbers);
  return larger;
}

function childrenOf<Node>(node: Node, wrapper: TreeWrapper<Node>): readonly (Node | null | undefined)[] {
  const given = wrapper.children(node) ?? [];
  if (Array.isArray(given)) return given;
  const children: (Node | null | undefined)[] = [];
  for (const child of given) {
    // A generator may never end.
    if (children.push(child) > LIMITS.nodes) break;
  }
  return children;
}

/** Tracks the ancestors of each node in preorder. A node shared by two parents is no cycle. */
function cycleFinder<Node>(wrapper: TreeWrapper<Node>): (node: Node, index: number, parent: number) => boolean {
  const ancestors = new Set<unknown>();
  const path: { identity: unknown; index: number }[] = [];
  return (node, index, parent) => {
    while (path.length > 0 && path[path.length - 1].index !== parent) ancestors.delete(path.pop()?.identity);
    const identity = wrapper.id?.(node) ?? node;
    if (ancestors.has(identity)) return true;
    ancestors.add(identity);
    path.push({ identity, index });
    return false;
  };
}

/** Asks the wrapper how each node looks. Adds colours to `flags`. */
function describe<Node>(
  { nodes, faults }: Walked<Node>,
  wrapper: TreeWrapper<Node>,
  { parent, flags }: Pick<FlatTree, 'parent' | 'flags'>,
): Pick<FlatTree, 'id' | 'width' | 'text' | 'textStart'> {
  const count = nodes.length;
  const id = new Float64Array(count);
  const width = new Uint16Array(count);
  const childrenSeen = new Int32Array(count + 1);
  const textStart = new Uint32Array(3 * count + 1);
  let text = new Uint16Array(8 * count + LONGEST_TEXT);
  let used = 0;

  const isBroken = (index: number): boolean => faults.size > 0 && faults.has(index);
  const append = (field: number, piece: string, most: number): void => {
    const length = Math.min(piece.length, most);
    if (used + length > text.length) text = doubled(text);
    for (let at = 0; at < length; at++) text[used++] = piece.charCodeAt(at);
    textStart[field + 1] = used;
  };

  for (let index = 0; index < count; index++) {
    const node = nodes[index];
    let label = node === undefined ? '*' : '?';
    let value: string | undefined;
    let badge = '';
    let given: number | string | undefined;
    if (node !== undefined) {
      try {
        // Callers without types return numbers, too.
        label = String(wrapper.label(node));
        value = wrapper.value?.(node)?.toString();
        badge = wrapper.badge?.(node)?.toString() ?? '';
        const color = wrapper.color?.(node);
        if (color) flags[index] |= Flag[color];
        if (!isBroken(index)) given = wrapper.id?.(node);
      } catch (error) {
        faults.set(index, `The wrapper failed: ${messageOf(error)}`);
      }
    }
    const above = parent[index];
    const ordinal = childrenSeen[above + 1]++;
    id[index] =
      given === undefined ? derivedId(above < 0 ? 0 : id[above], 4 * ordinal + (flags[index] & 3)) : numericId(given);
    if (value !== undefined) flags[index] |= Flag.hasValue;
    width[index] = node === undefined ? MIN_BOX_WIDTH - 10 : boxWidthOf(captionOf(label, value));
    append(3 * index, label, LONGEST_TEXT);
    append(3 * index + 1, value ?? '', LONGEST_TEXT);
    append(3 * index + 2, isBroken(index) ? '!' : badge, LONGEST_BADGE);
  }
  return { id, width, text: text.subarray(0, used), textStart };
}
