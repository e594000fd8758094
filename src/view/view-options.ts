import type { CallersTree } from '../engine/callers-tree.ts';
import type { GivenWrapper } from '../protocol/tree-type.ts';
import type { DrawOptions, GeometryOptions } from '../scene/style.ts';
import type { Wheel } from './gestures.ts';

/** What `renderNode` is told about a node. */
export interface NodeState {
  readonly selected: boolean;
  /** Its children are shown. */
  readonly expanded: boolean;
  /** Its children are on their way. */
  readonly loading: boolean;
  /** The root's depth is 0. */
  readonly depth: number;
}

export interface ViewOptions<Node, Content = globalThis.Node | string | null | undefined>
  extends DrawOptions,
    GeometryOptions {
  /** The root, or a forest. Give a new `tree` or `wrapper` object to show a change. */
  readonly tree: CallersTree<Node>;
  readonly wrapper: GivenWrapper<Node>;
  /** The accessible name. */
  readonly label?: string;
  /** The selected node, or `null` for none. If it is left out, the view keeps the selection itself. */
  readonly selected?: NoInfer<Node> | null;
  /** The user has chosen a node: by a click, with the arrow keys or with Find. */
  onSelect?(node: NoInfer<Node>): void;
  /** Draws a node in place of its box. It is called only for the nodes in view. */
  renderNode?(node: NoInfer<Node>, state: NodeState): Content;
  /** The size of every node, in pixels. With `renderNode`, the default is 160 by 56. */
  readonly nodeSize?: { readonly width: number; readonly height: number };
  /** `false` leaves out the panel that shows the result of a click. */
  readonly inspector?: boolean;
  /** `false` leaves out the bar under the tree, with Find, the zoom and Fit. */
  readonly toolbar?: boolean;
  /** With `scroll`, the wheel scrolls the page, and Ctrl or a pinch zooms. */
  readonly wheel?: Wheel;
}

/** What a program can tell a view to do. A node that is not in the tree is ignored. */
export interface ViewHandle<Node> {
  /** Brings a node into view, and opens whatever hides it. */
  focus(node: Node): void;
  /** Shows a node's children, which are loaded if need be. */
  expand(node: Node): void;
  collapse(node: Node): void;
  fit(): void;
}

export interface View<Node, Options = ViewOptions<Node>> extends ViewHandle<Node> {
  /** Changes the options that are given, and keeps the rest. */
  update(change: Partial<Options>): void;
  destroy(): void;
}
