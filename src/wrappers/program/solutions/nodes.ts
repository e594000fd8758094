import { type Datum, isList, LEVEL_END, written } from './datum.ts';

// A guest knows nothing of level order. It is handed nodes as a table, and hands back another. This module turns the
// sites' lists into such a table, and back.

export interface NodeNumber {
  readonly node: number;
}

/** A value that passes to or from a guest. */
export type Passed = Exclude<Datum, readonly Datum[]> | NodeNumber | readonly Passed[];

export interface NodeRow {
  /** The guest puts it in whichever field the class has for it. */
  readonly value: Passed;
  readonly links: Record<string, Passed>;
  /** The class to build it from. */
  readonly kind?: string;
}

export type NodeShape = 'binary' | 'n-ary' | 'chain';

const MOST_CELLS = 300_000;
const ENDLESS: Datum = { text: '<cycle>' };

export const isNode = (value: unknown): value is NodeNumber => typeof (value as NodeNumber | null)?.node === 'number';

/** Adds the nodes of a list in level order, and returns their root. It is `undefined` if some value has no parent. */
export function addNodes(
  table: NodeRow[],
  items: readonly Datum[],
  shape: NodeShape,
  kind: string,
  hasParents = false,
): NodeNumber | null | undefined {
  const first = table.length;
  const add = (value: Datum, parent?: number): NodeNumber | null => {
    if (value === null || value === LEVEL_END) return null;
    const links: NodeRow['links'] =
      shape === 'binary' ? { left: null, right: null } : shape === 'chain' ? { next: null } : { children: [] };
    if (hasParents) links.parent = parent === undefined ? null : { node: parent };
    return { node: table.push({ value, links, kind }) - 1 };
  };
  const root = add(items[0] ?? null);
  let parent = shape === 'n-ary' ? first - 1 : first;
  for (const [at, item] of items.slice(1).entries()) {
    if (item === null || item === LEVEL_END) {
      if (shape === 'n-ary' || at % 2 === 1) parent += 1;
      continue;
    }
    if (!table[parent] || parent < first) return undefined;
    const { links } = table[parent];
    if (shape === 'n-ary') (links.children as Passed[]).push(add(item, parent));
    else if (shape === 'chain') links.next = add(item, parent++);
    else if (at % 2 === 0) links.left = add(item, parent);
    else links.right = add(item, parent++);
  }
  return root;
}

/** How a node is written: as its value, its tree in level order, or its levels as their `next` pointers give them. */
export type NodeForm = 'value' | 'tree' | 'levels';

/** Writes what a guest returned as the sites would. */
export function datumOf(passed: Passed, table: readonly NodeRow[], form: NodeForm): Datum {
  const rowOf = (value: Passed | undefined): NodeRow | undefined => (isNode(value) ? table[value.node] : undefined);
  // Anything but a node or nothing, in the place of a child, is shown for what it is.
  const cellOf = (value: Passed | undefined): Datum => {
    const own = rowOf(value)?.value;
    if (own !== undefined) return isNode(own) || isList(own) ? { text: '<node>' } : (own as Datum);
    return value === null || value === undefined ? null : { text: `<${written(value as Datum)}>` };
  };

  function chain(first: Passed | undefined, field: string): Datum[] {
    const cells: Datum[] = [];
    for (let at = first; isNode(at) && cells.length <= table.length; at = rowOf(at)?.links[field])
      cells.push(cellOf(at));
    return cells;
  }

  function levels(root: Passed): Datum {
    const cells: Datum[] = [];
    for (let level = [root]; level.length > 0; ) {
      const row = chain(level[0], 'next');
      if (cells.length > table.length * 2 || row.length > table.length) return ENDLESS;
      cells.push(...row, LEVEL_END);
      level = level
        .flatMap((each) => [rowOf(each)?.links.left, rowOf(each)?.links.right].filter(isNode))
        .slice(0, table.length);
    }
    return cells;
  }

  function tree(root: NodeNumber): Datum {
    const { links } = table[root.node];
    const isNary = 'children' in links;
    if (!isNary && !('left' in links || 'right' in links)) {
      const cells = chain(root, 'next');
      return cells.length > table.length ? ENDLESS : cells;
    }
    const ring = ringFrom(root);
    if (ring) return ring;
    const queue: (Passed | undefined)[] = isNary ? [root, null] : [root];
    for (const each of queue) {
      const { left, right, children } = rowOf(each)?.links ?? {};
      if (queue.length > MOST_CELLS) return ENDLESS;
      if (isNode(each)) queue.push(...(isNary ? [...(Array.isArray(children) ? children : []), null] : [left, right]));
    }
    const cells = queue.map(cellOf);
    return cells.slice(0, cells.findLastIndex((cell) => cell !== null) + 1);
  }

  /** A tree may have been made into a ring that is linked both ways. */
  function ringFrom(root: NodeNumber): Datum[] | undefined {
    const cells: Datum[] = [];
    for (let at = root; cells.length < table.length; ) {
      const next = table[at.node].links.right;
      if (!isNode(next) || (rowOf(next)?.links.left as NodeNumber | null)?.node !== at.node) return undefined;
      cells.push(cellOf(at));
      if (next.node === root.node) return cells;
      at = next;
    }
    return undefined;
  }

  if (Array.isArray(passed)) return passed.map((each) => datumOf(each, table, form));
  if (!isNode(passed)) return passed as Datum;
  return form === 'value' || !rowOf(passed) ? cellOf(passed) : form === 'levels' ? levels(passed) : tree(passed);
}

/** The values of a binary tree in preorder, inorder and postorder, and whether its heights are balanced. */
export function ordersOf(items: readonly Datum[]): { orders: Datum[][]; isBalanced: boolean } {
  const table: NodeRow[] = [];
  const pending: [Passed | undefined, number][] = [[addNodes(table, items, 'binary', ''), 0]];
  const orders: Datum[][] = [[], [], []];
  const heights: number[] = [];
  let isBalanced = true;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [at, visit] = next;
    if (!isNode(at)) continue;
    const { value, links } = table[at.node];
    orders[visit].push(value as Datum);
    if (visit < 2) pending.push([at, visit + 1], [visit === 0 ? links.left : links.right, 0]);
    else {
      const [left, right] = [links.left, links.right].map((child) => (isNode(child) ? heights[child.node] : 0));
      heights[at.node] = 1 + Math.max(left, right);
      isBalanced &&= Math.abs(left - right) < 2;
    }
  }
  return { orders, isBalanced };
}
