import { InputError } from '../core/errors.ts';
import { checkBinaryTree } from '../core/trees/check.ts';
import { compareTrees } from '../core/trees/compare.ts';
import type { PlainNode } from '../core/trees/plain.ts';
import { Flag, type FlatTree } from '../scene/flat-tree.ts';
import type { Marks } from '../scene/marks.ts';
import { marksFor } from './inspect.ts';
import { LoadedTree } from './loaded-tree.ts';
import { plainCopy } from './plain-copy.ts';
import { isLeftOut, readSecondTree } from './second-tree.ts';

export interface Verdict {
  readonly property: string;
  readonly holds: boolean;
  readonly reason: string;
  /** Boxes, or -1. */
  readonly offender: number;
  readonly ancestor: number;
}

/** Empty unless the tree is one binary tree. */
export function checkTree({ flattened, wrapper, context }: LoadedTree): Verdict[] {
  if (!flattened.tree.binary) return [];
  const { roots, boxes } = plainCopy(flattened, wrapper);
  const checks = roots.length === 1 ? checkBinaryTree(roots[0], { duplicates: context.settings.duplicates }) : [];
  const boxOf = (node: PlainNode | undefined): number => (node ? boxes.nodes.indexOf(node) : -1);
  return (checks ?? []).map((check) => ({
    ...check,
    offender: boxOf(check.offender),
    ancestor: boxOf(check.ancestor),
  }));
}

export interface Comparison {
  readonly other: FlatTree;
  readonly format?: string;
  readonly marks?: Marks;
  readonly otherMarks?: Marks;
  /** Absent when the trees are the same. */
  readonly firstDifference?: string;
  /** What the first tree has and the other leaves out. */
  readonly unchecked: readonly string[];
  /** A convention under which they would be the same. */
  readonly convention?: { readonly sentence: string; readonly setting: string; readonly value: string };
}

const UNCHECKED = [
  [Flag.red | Flag.black, 'Colours were not compared: write them as 2B and 1R.'],
  [Flag.hasValue, 'Values were not compared: write them as a=1.'],
] as const;

export async function compareWith(tree: LoadedTree, input: string, from: string): Promise<Comparison> {
  const other = await readSecondTree(tree, input, from);
  const mine = plainCopy(tree.flattened, tree.wrapper);
  const theirs = plainCopy(other.flattened, other.wrapper);
  const { first, second, firstDifference } = compareTrees(mine.roots, theirs.roots);
  return {
    // Two trees are easier to compare in one picture.
    other: { ...other.flattened.tree, picture: tree.flattened.tree.picture },
    format: other.format,
    marks: marksFor(mine.boxes, [], first),
    otherMarks: marksFor(theirs.boxes, [], second),
    firstDifference,
    unchecked: UNCHECKED.filter(([flag]) => isLeftOut(flag, tree.flattened.tree, other.flattened.tree)).map(
      ([, remark]) => remark,
    ),
    convention: firstDifference === undefined ? undefined : await conventionThatGives(theirs.roots, tree),
  };
}

async function conventionThatGives(
  wanted: readonly PlainNode[],
  { work, wrapper, context }: LoadedTree,
): Promise<Comparison['convention']> {
  for (const { name, title, convention, choices = [] } of wrapper.settings ?? []) {
    for (const choice of convention ? choices : []) {
      if (choice.value === context.settings[name]) continue;
      try {
        const variant = await LoadedTree.load({ ...work, settings: { ...work.settings, [name]: choice.value } });
        if (compareTrees(plainCopy(variant.flattened, wrapper).roots, wanted).firstDifference !== undefined) continue;
        const sentence = `It would be right under another convention: ${title} ${choice.title}.`;
        return { sentence, setting: name, value: choice.value };
      } catch (error) {
        // The operations need not be possible under every convention.
        if (!(error instanceof InputError)) throw error;
      }
    }
  }
  return undefined;
}
