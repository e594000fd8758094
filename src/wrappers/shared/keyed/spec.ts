import type { Key } from '../../../core/trees/key.ts';
import type { LoadOptions } from '../../../core/trees/keyed-tree.ts';
import type { PlainNode } from '../../../core/trees/plain.ts';
import type { ChildrenOf } from '../../../core/trees/traverse.ts';
import type { Action } from '../../../protocol/reading.ts';
import type { Rules } from '../../../protocol/rules.ts';
import type { Setting, Settings } from '../../../protocol/settings.ts';
import type { Table } from '../../../protocol/table.ts';
import type { Sample, TreeType } from '../../../protocol/tree-type.ts';
import type { TreeWrapper } from '../../../protocol/wrapper.ts';
import type { Argument, Operation, TreeOfKeys } from './operations.ts';
import type { Holding } from './places.ts';
import type { Row } from './report.ts';
import type { Books } from './settings.ts';

/** What sets one tree that is built from a list apart from the others. */
export interface KeyedSpec<Tree, Node> {
  readonly look: Omit<TreeWrapper<Node>, 'children' | 'onClick' | 'id' | 'range'> & {
    readonly children: ChildrenOf<Node>;
  };
  /** Without it, the caret in the input finds no node. */
  readonly holding?: Holding<Node>;
  readonly placeholder?: string;
  readonly samples?: readonly Sample[];
  readonly settings?: readonly Setting[];
  readonly books?: Books;
  /** Names the source that the defaults follow, where it is not among `books`. */
  readonly follows?: string;
  readonly operations?: readonly Operation<Tree, Node>[];
  /** An empty tree. */
  create(settings: Settings): Tree;
  /** Replaces the tree's contents with the list. */
  fill(tree: Tree, list: Argument, watchers: Watchers<Node>): void;
  roots(tree: Tree): readonly Node[];
  /** Reads the input where that is no plain list of keys. */
  list?(text: string): Argument & { readonly notice?: string };
  /** Rewrites the type's own ways to write a list as `readKeys` takes them. Every place in the text stays. */
  respell?(list: string): string;
  /** Turns each key as read into the key that the tree holds. */
  readonly adapt?: (key: Key) => Key;
  /** They are loaded only once a tree is given or checked. */
  rules?(): KeyedRules<Tree> | Promise<KeyedRules<Tree>>;
  readonly exercises?: TreeType<Node>['exercises'];
  /** Whether `fill` may leave the rules broken. */
  isUnchecked?(settings: Settings): boolean;
  /** The inspector's rows, given those that every type has. */
  rows?(node: Node, place: readonly Row[], path: readonly Node[], settings: Settings): readonly Row[];
  actions?(node: Node, tree: Tree): readonly Action[];
  tables?(tree: Tree): readonly Table<Node>[];
}

export type Watchers<Node> = Omit<LoadOptions<Key, string, Node>, 'values'>;

/** A type's rules, and how it takes over a tree that was given to it. */
export interface KeyedRules<Tree> extends Rules {
  /** Fills in what the tree leaves unsaid, in place. Returns a notice if that was a guess. With `isPositional`, a lone child was written as the left one. */
  settle?(roots: readonly PlainNode[], settings: Settings, isPositional?: boolean): string | undefined;
  /** Makes the empty `tree` a copy of a decoded one that keeps every rule of the grade `structure`. Without it, a given tree is only drawn, checked and walked. */
  plant?(tree: Tree, roots: readonly PlainNode[], settings: Settings): void;
}

/** The parts of a type whose structure is a `KeyedTree`. */
export const OF_KEYS = {
  fill<Node>(tree: TreeOfKeys<Node>, { keys, values }: Argument, watchers: Watchers<Node>): void {
    tree.load(keys, { values, ...watchers });
  },
  roots: <Node>({ root }: { root: Node | null }): Node[] => (root ? [root] : []),
};
