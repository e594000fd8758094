import { InputError } from '../core/errors.ts';
import type { NodeColor } from '../core/trees/plain.ts';
import { Flag, type FlatTree, labelAt } from '../scene/flat-tree.ts';
import { type Flattened, flatten } from '../scene/flatten.ts';
import type { TreeWrapper } from '../wrappers/protocol.ts';
import { GENERAL_TYPE, treeType } from '../wrappers/registry.ts';
import { LoadedTree } from './loaded-tree.ts';
import { emptyWork, OWN_NOTATION } from './work.ts';

/** The second tree of a comparison. */
export interface SecondTree {
  readonly flattened: Flattened<unknown>;
  readonly wrapper: TreeWrapper<unknown>;
  readonly format?: string;
}

const COLORED = /^(.+?)[\s:_(]*(r|b|red|black)\)?$/i;

/** Whether some node of `mine` has the flag, and none of `other`. */
export function isLeftOut(flag: number, mine: FlatTree, other: FlatTree): boolean {
  const has = ({ flags }: FlatTree): boolean => flags.some((each) => each & flag);
  return has(mine) && !has(other);
}

/** Reads `input` as a tree to hold against `tree`. */
export async function readSecondTree(tree: LoadedTree, input: string, from: string): Promise<SecondTree> {
  const { work, wrapper } = tree;
  const display = { showEmpty: tree.display.showEmpty };
  const asOwn = async (): Promise<SecondTree> => {
    const own = await LoadedTree.load({ ...work, input, operations: [], step: null }, display);
    return { flattened: own.flattened, wrapper, format: own.format ?? `${treeType(work.type).title} input` };
  };
  if (from === OWN_NOTATION) return asOwn();

  // Source text, such as an expression, is tried in the tree's own language first. Keys never are: a wrong
  // level-order array, read as keys, would build the right tree.
  if (from === 'auto' && work.type !== GENERAL_TYPE && wrapper.range && !/^\s*[[{]/.test(input)) {
    try {
      const own = await asOwn();
      if (own.flattened.tree.end[0] > 1 && own.flattened.tree.end[0] === own.flattened.tree.count) return own;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  const other = await LoadedTree.load({ ...emptyWork(GENERAL_TYPE), input, settings: { from } }, display);
  return withLabelsSplit(other, tree.flattened.tree);
}

/** Plain formats have only labels, so a value is written `a=1` and a colour `2B`, where the tree has those. */
function withLabelsSplit(other: LoadedTree, mine: FlatTree): SecondTree {
  const { flattened, wrapper, format, display } = other;
  const splitsValue = isLeftOut(Flag.hasValue, mine, flattened.tree);
  const unvalued = (label: string): string => (splitsValue ? label.replace(/(?<=.)=.*/s, '') : label);
  // Where the tree's own keys end in such letters, as `car` and `bob` do, the letters are no colours.
  const allColored = (tree: FlatTree): boolean =>
    tree.flags.every((flags, box) => flags & Flag.empty || COLORED.test(unvalued(labelAt(tree, box))));
  const splitsColor =
    isLeftOut(Flag.red | Flag.black, mine, flattened.tree) && allColored(flattened.tree) && !allColored(mine);
  if (!splitsValue && !splitsColor) return other;

  const partsOf = (node: unknown): { label: string; value?: string; color?: NodeColor } => {
    const whole = wrapper.label(node);
    const head = unvalued(whole);
    const value = head === whole ? wrapper.value?.(node) : whole.slice(head.length + 1);
    const [, label = head, color] = (splitsColor && COLORED.exec(head)) || [];
    return { label, value, color: color ? (/^r/i.test(color) ? 'red' : 'black') : wrapper.color?.(node) };
  };
  const split: TreeWrapper<unknown> = {
    children: (node) => wrapper.children(node),
    label: (node) => partsOf(node).label,
    value: (node) => partsOf(node).value,
    color: (node) => partsOf(node).color,
  };
  const roots = flattened.nodes.filter((_, box) => flattened.tree.parent[box] < 0);
  return { flattened: flatten(roots, split, display), wrapper: split, format };
}
