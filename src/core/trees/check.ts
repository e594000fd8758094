import { counted } from '../text.ts';
import { compareKeys, type Key, keyFromText } from './key.ts';
import type { PlainNode } from './plain.ts';
import { named } from './steps.ts';

export interface Check {
  readonly property: string;
  readonly holds: boolean;
  readonly reason: string;
  readonly offender?: PlainNode;
  /** The node above the offender whose rule it breaks. */
  readonly ancestor?: PlainNode;
  /** It is present if the tree's type demands the property. */
  readonly rule?: Rule;
}

export interface Rule {
  /** Without its `structure` a tree cannot be held at all; without its `order` it cannot be searched. */
  readonly grade: 'structure' | 'order' | 'upkeep';
  /** A word or two, to write at the offender. */
  readonly fault: string;
}

/** A binary tree in level order, so that every node comes after its parent. -1 is an empty slot. */
export interface Table {
  readonly nodes: readonly PlainNode[];
  readonly keys: readonly Key[];
  readonly left: readonly number[];
  readonly right: readonly number[];
}

export type Verdict = Omit<Check, 'property' | 'rule'>;

/**
 * Whether a tree is a search tree, balanced, complete and a heap; `undefined` if some node has more than two slots.
 * Of several offenders, each check names the one nearest the root, except that "Balanced" names the lowest.
 */
export function checkBinaryTree(root: PlainNode): Check[] | undefined {
  const table = tabulate(root);
  if (!table) return undefined;
  return [
    { property: 'Search tree', ...checkSearchOrder(table, undefined) },
    { property: 'Balanced', ...checkBalance(table) },
    { property: 'Complete', ...checkCompleteness(table) },
    { property: 'Heap', ...checkHeap(table) },
  ];
}

export function tabulate(root: PlainNode): Table | undefined {
  const nodes = [root];
  const left: number[] = [];
  const right: number[] = [];
  for (const { children } of nodes) {
    if (children.length > 2) return undefined;
    left.push(children[0] ? nodes.push(children[0]) - 1 : -1);
    right.push(children[1] ? nodes.push(children[1]) - 1 : -1);
  }
  return { nodes, left, right, keys: nodes.map((node) => keyFromText(node.key ?? node.label)) };
}

export function fault({ nodes }: Table, reason: string, offender: number, ancestor?: number): Verdict {
  return {
    holds: false,
    reason,
    offender: nodes[offender],
    ancestor: ancestor === undefined ? undefined : nodes[ancestor],
  };
}

export function checkSearchOrder(table: Table, duplicates: string | undefined): Verdict {
  const { keys, left, right } = table;
  // For each node, the nearest ancestor that it lies to the right of, and the nearest that it lies to the left of.
  const bounds = { right: new Int32Array(keys.length).fill(-1), left: new Int32Array(keys.length).fill(-1) };
  const violation = (at: number, side: 'left' | 'right'): Verdict | undefined => {
    const bound = bounds[side][at];
    if (bound < 0) return undefined;
    const order = compareKeys(keys[at], keys[bound]);
    if (order === 0 ? duplicates === side || duplicates === 'either' : order < 0 === (side === 'left'))
      return undefined;
    const wrong = order === 0 ? 'equal to it' : order < 0 ? 'smaller' : 'larger';
    return fault(table, `${named(keys[at])} lies to the ${side} of ${named(keys[bound])}, but is ${wrong}`, at, bound);
  };
  for (let at = 0; at < keys.length; at++) {
    const broken = violation(at, 'right') ?? violation(at, 'left');
    if (broken) return broken;
    if (left[at] >= 0) {
      bounds.left[left[at]] = at;
      bounds.right[left[at]] = bounds.right[at];
    }
    if (right[at] >= 0) {
      bounds.right[right[at]] = at;
      bounds.left[right[at]] = bounds.left[at];
    }
  }
  return { holds: true, reason: 'Every key is on the correct side of each of its ancestors' };
}

export function checkBalance(table: Table): Verdict {
  const { keys, left, right } = table;
  const heights = new Int32Array(keys.length);
  for (let at = keys.length - 1; at >= 0; at--) {
    const onLeft = left[at] < 0 ? 0 : heights[left[at]];
    const onRight = right[at] < 0 ? 0 : heights[right[at]];
    if (Math.abs(onLeft - onRight) > 1) {
      return fault(
        table,
        `${named(keys[at])} has ${counted(onLeft, 'level')} on its left and ${onRight} on its right`,
        at,
      );
    }
    heights[at] = 1 + Math.max(onLeft, onRight);
  }
  return { holds: true, reason: 'The two subtrees of every node differ in height by at most one' };
}

export function checkCompleteness(table: Table): Verdict {
  const { keys, left, right } = table;
  // Until the first gap, level order is heap order: slot `n` holds node `n`.
  for (let slot = 1; slot < keys.length; slot++) {
    const parent = (slot - 1) >> 1;
    const side = slot % 2 === 1 ? 'left' : 'right';
    if ((side === 'left' ? left : right)[parent] >= 0) continue;
    const reason = `${named(keys[slot])} comes after a gap: ${named(keys[parent])} has no ${side} child`;
    return fault(table, reason, slot, right[parent] === slot ? parent : undefined);
  }
  return { holds: true, reason: 'Every level is full, except perhaps the last, which fills from the left' };
}

/** With `wanted` 0, the first parent and child that differ decide which kind of heap the tree sets out to be. */
export function checkHeapOrder(table: Table, wanted: -1 | 0 | 1): Verdict {
  const { keys, left, right } = table;
  let direction: number = wanted;
  for (let parent = 0; parent < keys.length; parent++) {
    for (const child of [left[parent], right[parent]]) {
      const order = child < 0 ? 0 : Math.sign(compareKeys(keys[child], keys[parent]));
      direction ||= order;
      if (order * direction >= 0) continue;
      const { kind, wrong } = heapWords(direction);
      const claim = wanted ? `This is a ${kind}-heap` : `It starts as a ${kind}-heap`;
      return fault(
        table,
        `${claim}, but ${named(keys[child])} is ${wrong} than its parent ${named(keys[parent])}`,
        child,
        parent,
      );
    }
  }
  if (direction === 0) return { holds: true, reason: 'Both a min-heap and a max-heap: no two keys differ' };
  const { kind, wrong } = heapWords(direction);
  return { holds: true, reason: `A ${kind}-heap: no child is ${wrong} than its parent` };
}

function checkHeap(table: Table): Verdict {
  const order = checkHeapOrder(table, 0);
  const complete = checkCompleteness(table);
  return order.holds && !complete.holds
    ? { ...complete, reason: `A heap must be complete, but ${complete.reason}` }
    : order;
}

function heapWords(direction: number): { kind: string; wrong: string } {
  return direction > 0 ? { kind: 'min', wrong: 'smaller' } : { kind: 'max', wrong: 'larger' };
}
