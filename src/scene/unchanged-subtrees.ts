import { type FlatTree, pathTo } from './flat-tree.ts';

// A step of an algorithm changes a few nodes, but the flat tree lists them all. Reading every node again costs a cache
// miss each, so the subtrees that hang off the paths to the changed nodes are copied from the last flat tree instead.
// That more than halves the time of a step in a large tree.

/** The subtrees of an earlier flat tree in which nothing has changed, and which can be copied. */
export interface UnchangedSubtrees<Node> {
  readonly tree: FlatTree;
  readonly nodes: readonly (Node | undefined)[];
  /** Maps the root of each such subtree to its box in `tree`. */
  readonly tops: ReadonlyMap<Node | undefined, number>;
}

/** Finding more would take as long as walking the tree. */
const MOST_TOPS = 5_000;

/** `changed` must hold every node whose children differ, or whose look does by more than a change below it. */
export function unchangedSubtreesOf<Node>(
  { tree, nodes }: Omit<UnchangedSubtrees<Node>, 'tops'>,
  changed: readonly Node[],
): UnchangedSubtrees<Node> | undefined {
  const stale = new Set([-1, ...changed.flatMap((node) => pathTo(tree, nodes.indexOf(node)))]);
  const tops = new Map<Node | undefined, number>();
  for (const box of stale) {
    for (let child = box + 1; child < (box < 0 ? tree.count : tree.end[box]); child = tree.end[child]) {
      if (!stale.has(child) && tops.set(nodes[child], child).size > MOST_TOPS) return undefined;
    }
  }
  return { tree, nodes, tops };
}
