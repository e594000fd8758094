import type { Offer } from '../core/errors.ts';
import type { Aspect } from '../core/trees/aspects.ts';
import type { Check, Rule } from '../core/trees/check.ts';
import type { NodeColor, PlainNode } from '../core/trees/plain.ts';
import type { Settings } from './settings.ts';

/** What a tree of some type must be like. Rules speak of plain trees, so they also judge one that a user wrote or drew. */
export interface Rules {
  check(roots: readonly PlainNode[], settings: Settings): Check[];
  /**
   * Takes the values, colours and the like out of labels as they were written, in place. `like` is the tree that this
   * one will be compared with. Returns the roots.
   */
  decode?(roots: readonly PlainNode[], like?: readonly PlainNode[]): readonly PlainNode[];
  /** Checks what a written tree says about itself beside its keys, such as the height of each node. It follows `decode`. */
  checkStated?(roots: readonly PlainNode[]): Check[];
  /** Whether a tree, as it was written, is meant as one of this type. Default: if it has one root. */
  isMeant?(roots: readonly PlainNode[]): boolean;
  /** The setting under which a bare list is read as the tree that it spells, and nothing is built from it. */
  readonly asSpelled?: Offer;
  /** The label from which `decode` makes this node. Default: its own, with `=` and its value. */
  spell?(node: PlainNode): string;
  /** How a tree like this one is drawn by hand. Default: with any number of children, and no moves. */
  kit?(roots: readonly PlainNode[], settings: Settings): Kit;
  /** What Compare looks at beside keys. Default: values and colours. */
  readonly aspects?: readonly Aspect[];
  /** The settings under which this tree might be one of the type, the likeliest first. */
  candidates?(roots: readonly PlainNode[]): readonly Settings[];
}

export interface Kit {
  /** A left and a right child; a `row` of any number; or a `set`, whose order means nothing. */
  readonly slots: 'two' | 'row' | 'set';
  /** `split` is for nodes that are rows of keys; with `copy`, a leaf keeps the key that it sends up. `plant` adds a root. */
  readonly moves?: readonly ('rotate' | 'swap' | 'split' | 'copy' | 'plant')[];
  /** What a node's colour goes between, by a button of this title. A new node has the first. */
  readonly colors?: { readonly title: string; readonly choices: readonly (NodeColor | undefined)[] };
  /** The badge of a node that is drawn by hand. Default: none, as it might give the answer away. */
  badge?(node: Pick<PlainNode, 'color' | 'badge'>): string | undefined;
  /** The node to which a link runs from each node, as the shape decides. */
  links?<Node>(roots: readonly Node[], children: (node: Node) => readonly (Node | null)[]): ReadonlyMap<Node, Node>;
}

/** A rule that a tree breaks, and the node at which it does. */
export interface Violation<Node> extends Rule {
  readonly node: Node;
  readonly message: string;
}
