import type { Range } from '../../core/errors.ts';
import { checkNodeCount } from '../../core/limits.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import { nodeAt } from './nodes.ts';

/** Builds trees from paths of names, which share their beginnings. Siblings keep the order in which they first come. */
export class PathTree {
  readonly roots: PlainNode[] = [];
  readonly #byName = new Map<PlainNode | undefined, Map<string, PlainNode>>();
  #count = 0;

  /** The child of that name, which is made at `range` if there is none. A root has no parent. */
  child(parent: PlainNode | undefined, name: string, { start, end }: Range): PlainNode {
    const siblings = this.#byName.get(parent) ?? new Map<string, PlainNode>();
    // An accent may be one character or two, and a Mac writes the latter.
    const key = name.normalize();
    const known = siblings.get(key);
    if (known) return known;
    checkNodeCount(++this.#count);
    const node = nodeAt(name, start, end);
    this.#byName.set(parent, siblings.set(key, node));
    (parent?.children ?? this.roots).push(node);
    return node;
  }
}
