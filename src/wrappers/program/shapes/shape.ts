import type { PlainNode } from '../../../core/trees/plain.ts';
import type { Table } from '../../../protocol/table.ts';
import type { Thing, Value } from '../trace/thing.ts';

/** A node as it is drawn at one step. */
export interface Drawn extends PlainNode {
  readonly id: number | string;
  children: (Drawn | null)[];
  links?: Drawn[];
  cells?: string[];
  /** The variables that point to it. */
  tags?: string[];
  /** The program's object for which it stands, if there is one. */
  readonly thing?: Thing;
  /** In a tree that one list or dict spells, the index or the key by which the program knows it. */
  readonly index?: string;
}

export type Look = Pick<Drawn, 'label' | 'value' | 'color' | 'badge' | 'cells' | 'isText'>;

/** A place for a child. A value that is no object is a leaf, and `null` is empty. */
export interface Slot {
  readonly value: Value;
  readonly edge?: string;
}

/** One way to read objects as nodes. */
export interface Shape {
  isNode(thing: Thing): boolean;
  slots(node: Thing, time: number): Slot[];
  /** `edge` is what the edge from its parent reads. */
  look(node: Thing, time: number, edge: string | undefined): Look;
  /** The nodes to which it points, though they are not its children. */
  links?(node: Thing, time: number): Thing[];
  /** The program's own object, where the node only mirrors one. */
  original?(node: Thing, time: number): Thing | undefined;
}

export interface Tree {
  readonly root: Drawn;
  readonly nodes: readonly Drawn[];
  /** The variable that holds it, as `--var` would name it. */
  readonly name: string;
  /** The first node that is a child twice over, or its own descendant, and its second parent. */
  readonly tangle?: readonly [node: Drawn, parent: Drawn];
  /** The list that it was read from. */
  readonly table?: Table<Drawn>;
}

export function largestOf(trees: readonly Tree[]): Tree | undefined {
  return trees.reduce<Tree | undefined>(
    (best, tree) => (tree.nodes.length > (best?.nodes.length ?? 0) ? tree : best),
    undefined,
  );
}
