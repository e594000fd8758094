import { InputError } from '../core/errors.ts';
import type { PlainNode } from '../core/trees/plain.ts';
import { readWrittenTree } from '../formats/given-tree.ts';
import type { TreeWrapper } from '../protocol/wrapper.ts';
import { type Flattened, flatten } from '../scene/flatten.ts';
import { plainWrapper } from '../wrappers/shared/plain-wrapper.ts';
import { LoadedTree } from './loaded-tree.ts';
import { OWN_NOTATION } from './work.ts';

/** The second tree of a comparison. */
export interface SecondTree {
  readonly flattened: Flattened<unknown>;
  readonly wrapper: TreeWrapper<unknown>;
  readonly format?: string;
}

/** Reads `input` as a tree to hold against `tree`, of which `mine` is a plain copy. */
export async function readSecondTree(
  tree: LoadedTree,
  mine: readonly PlainNode[],
  input: string,
  from: string,
  extension?: string,
): Promise<SecondTree> {
  const { registry, work, wrapper } = tree;
  const display = { showEmpty: tree.display.showEmpty };
  const asOwn = async (): Promise<SecondTree> => {
    const own = await LoadedTree.load(registry, { ...work, input, operations: [], step: null }, display);
    return {
      flattened: own.flattened,
      wrapper: own.wrapper,
      format: own.format ?? `${registry.get(work.type).title} input`,
    };
  };
  if (from === OWN_NOTATION) return asOwn();

  // Source text, such as an expression, is tried in the tree's own language first. Keys never are: a wrong
  // level-order array, read as keys, would build the right tree.
  if (from === 'auto' && registry.get(work.type).hasLanguage && !wrapper.rules && !/^\s*[[{]/.test(input)) {
    try {
      const own = await asOwn();
      if (own.flattened.tree.end[0] > 1 && own.flattened.tree.end[0] === own.flattened.tree.count) return own;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  const rules = await wrapper.rules?.();
  const { roots, format } = await readWrittenTree(input, from, work.type !== registry.general, extension);
  return {
    flattened: flatten(rules?.decode?.(roots, mine) ?? roots, plainWrapper, display),
    wrapper: plainWrapper,
    format,
  };
}
