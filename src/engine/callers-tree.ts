import { messageOf } from '../core/errors.ts';
import { Forest } from '../core/trees/forest.ts';
import type { TreeWrapper } from '../protocol/wrapper.ts';
import { labelAt } from '../scene/flat-tree.ts';
import { type Flattened, flatten } from '../scene/flatten.ts';
import { fromReleasedWrapper, type ReleasedWrapper } from './released.ts';

/** What a caller may give as a tree. */
export type CallersTree<Node> = Node | Forest<Node> | null | undefined;

/** A caller's tree and wrapper, as the viewer takes them. */
export function unpacked<Node>(
  tree: CallersTree<Node>,
  wrapper: ReleasedWrapper<Node>,
): { roots: readonly Node[]; wrapper: TreeWrapper<Node> } {
  const isEmpty = tree === null || tree === undefined;
  const roots = isEmpty ? [] : tree instanceof Forest ? tree.roots : (wrapper.roots?.(tree) ?? [tree]);
  return { roots, wrapper: fromReleasedWrapper(wrapper, roots) };
}

/** Flattens a caller's tree. Whatever its wrapper does, there is something to show, and `problem` says what went wrong. */
export function flattenSafely<Node>(
  tree: CallersTree<Node>,
  given: ReleasedWrapper<Node>,
  showEmpty: boolean | undefined,
): { flattened: Flattened<Node>; wrapper: TreeWrapper<Node>; problem?: string } {
  const { roots, wrapper } = unpacked(tree, given);
  try {
    const flattened = flatten(roots, wrapper, { showEmpty, mayCycle: true });
    const [first] = flattened.faults;
    const problem = first && `At "${labelAt(flattened.tree, first[0])}", marked with "!". ${first[1]}`;
    return { flattened, wrapper, problem };
  } catch (error) {
    // The tree is past the node limit, which is also how a cycle through ever new objects ends. The root is still shown.
    const failing = (): never => {
      throw error;
    };
    const flattened = flatten(roots.slice(0, 1), { label: (node) => wrapper.label(node), children: failing });
    return { flattened, wrapper, problem: messageOf(error) };
  }
}
