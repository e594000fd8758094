import { messageOf } from '../core/errors.ts';
import { checkNodeCount } from '../core/limits.ts';
import type { TreeWrapper } from '../protocol/wrapper.ts';
import { Flag, type FlatTree } from './flat-tree.ts';
import { numericId } from './identity.ts';

/** A target is first looked for among so many boxes after its source, which spares a chain of leaves any hashing. */
const NEAR = 32;

/** Asks the wrapper for each node's links. One that leads out of the tree is left out. */
export function linksOf<Node>(
  nodes: readonly (Node | undefined)[],
  ids: Float64Array,
  wrapper: TreeWrapper<Node>,
  faults: Map<number, string>,
): Int32Array | undefined {
  if (!wrapper.links) return undefined;
  // A wrapper that gives ids may make a new object for a node each time.
  const identities: ArrayLike<unknown> = wrapper.id ? ids : nodes;
  let boxes: Map<unknown, number> | undefined;
  const boxOf = (target: Node, source: number): number | undefined => {
    const identity = wrapper.id ? numericId(wrapper.id(target)) : target;
    const end = Math.min(nodes.length, source + NEAR);
    for (let box = source; box < end; box++) if (identities[box] === identity) return box;
    if (!boxes) {
      boxes = new Map();
      for (let box = nodes.length - 1; box >= 0; box--) boxes.set(identities[box], box);
    }
    return boxes.get(identity);
  };

  const pairs: number[] = [];
  for (let source = 0; source < nodes.length; source++) {
    const node = nodes[source];
    if (node === undefined) continue;
    try {
      const targets = wrapper.links(node);
      if (!targets) continue;
      let count = 0;
      for (const target of targets) {
        // A generator may never end.
        checkNodeCount(++count);
        const box = target === null || target === undefined ? undefined : boxOf(target, source);
        if (box !== undefined) pairs.push(source, box);
      }
    } catch (error) {
      faults.set(source, `The wrapper failed: ${messageOf(error)}`);
    }
  }
  return pairs.length > 0 ? Int32Array.from(pairs) : undefined;
}

/** A link from each leaf to the next, where the two are on one level. */
export function leafLinks(
  { depth, flags }: Pick<FlatTree, 'depth' | 'flags'>,
  unwalked: FlatTree['unwalked'],
): Int32Array | undefined {
  const boxes = [...flags.keys()].filter((box) => !(flags[box] & Flag.empty));
  const leaves = boxes.filter((box, at) => !(depth[boxes[at + 1]] > depth[box]) && !unwalked?.has(box));
  const pairs = leaves.flatMap((box, at) => (depth[leaves[at + 1]] === depth[box] ? [box, leaves[at + 1]] : []));
  return pairs.length > 0 ? Int32Array.from(pairs) : undefined;
}

/** Adds further links, and keeps them all in the order of their sources. */
export function joinedLinks(links: Int32Array | undefined, more: readonly [number, number][]): Int32Array | undefined {
  if (more.length === 0) return links;
  const pairs = [...more];
  for (let at = 0; links && at < links.length; at += 2) pairs.push([links[at], links[at + 1]]);
  return Int32Array.from(pairs.sort(([a], [b]) => a - b).flat());
}
