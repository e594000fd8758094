import { InputError } from '../core/errors.ts';
import { compareTrees } from '../core/trees/compare.ts';
import type { PlainNode } from '../core/trees/plain.ts';
import type { FlatTree } from '../scene/flat-tree.ts';
import type { Marks } from '../scene/marks.ts';
import { withChoice } from '../wrappers/shared/settings.ts';
import { marksFor } from './inspect.ts';
import { LoadedTree } from './loaded-tree.ts';
import { plainCopy } from './plain-copy.ts';
import { readSecondTree } from './second-tree.ts';

export interface Verdict {
  readonly property: string;
  readonly holds: boolean;
  readonly reason: string;
  /** The type demands it. Any other property is only remarked on. */
  readonly isRule: boolean;
  /** Boxes, or -1. */
  readonly offender: number;
  readonly ancestor: number;
}

export async function checkTree({ flattened, wrapper, context }: LoadedTree): Promise<Verdict[]> {
  const rules = await wrapper.rules?.();
  const { roots, boxes } = plainCopy(flattened, wrapper);
  const boxOf = (node: PlainNode | undefined): number => (node ? boxes.nodes.indexOf(node) : -1);
  return (rules?.check(roots, context.settings) ?? []).map(({ property, holds, reason, rule, offender, ancestor }) => ({
    property,
    holds,
    reason,
    isRule: rule !== undefined,
    offender: boxOf(offender),
    ancestor: boxOf(ancestor),
  }));
}

export interface Comparison {
  readonly other: FlatTree;
  readonly format?: string;
  readonly marks?: Marks;
  readonly otherMarks?: Marks;
  /** Absent when the trees are the same. */
  readonly firstDifference?: string;
  /** What only one of the two trees says. */
  readonly unchecked: readonly string[];
  /** A convention under which they would be the same. */
  readonly convention?: { readonly sentence: string; readonly setting: string; readonly value: string };
}

export async function compareWith(
  tree: LoadedTree,
  input: string,
  from: string,
  extension?: string,
): Promise<Comparison> {
  const mine = plainCopy(tree.flattened, tree.wrapper);
  const other = await readSecondTree(tree, mine.roots, input, from, extension);
  const theirs = plainCopy(other.flattened, other.wrapper);
  const aspects = (await tree.wrapper.rules?.())?.aspects;
  const { first, second, firstDifference, unchecked } = compareTrees(mine.roots, theirs.roots, aspects);
  const isWanted = (variant: LoadedTree): boolean =>
    compareTrees(plainCopy(variant.flattened, variant.wrapper).roots, theirs.roots, aspects).firstDifference ===
    undefined;
  return {
    // Two trees are easier to compare in one picture.
    other: { ...other.flattened.tree, picture: tree.flattened.tree.picture },
    format: other.format,
    marks: marksFor(mine.boxes, [], first),
    otherMarks: marksFor(theirs.boxes, [], second),
    firstDifference,
    unchecked,
    convention: firstDifference === undefined ? undefined : await conventionThatGives(tree, isWanted),
  };
}

/** Tries each other choice of each convention, and last each textbook. */
export async function conventionThatGives(
  { registry, work, wrapper: { settings: offered = [] }, context }: LoadedTree,
  isWanted: (variant: LoadedTree) => boolean,
): Promise<Comparison['convention']> {
  const conventions = offered.filter(({ convention }) => convention);
  for (const { name, title, choices = [] } of conventions.toSorted(
    (a, b) => Number(!!a.isPreset) - Number(!!b.isPreset),
  )) {
    for (const choice of choices) {
      if (choice.value === context.settings[name]) continue;
      try {
        if (
          !isWanted(
            await LoadedTree.load(registry, {
              ...work,
              settings: withChoice(offered, work.settings, name, choice.value),
            }),
          )
        )
          continue;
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
