import { InputError } from '../core/errors.ts';
import { compareTrees } from '../core/trees/compare.ts';
import type { PlainNode } from '../core/trees/plain.ts';
import type { Setting, SettingChoice } from '../protocol/settings.ts';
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

/** The same work with one convention changed. */
interface Variant {
  readonly setting: Setting;
  readonly choice: SettingChoice;
  readonly tree: LoadedTree;
}

/** Tries each other choice of each convention that `isTried`, and last each textbook. */
export async function* variantsOf(
  { registry, work, wrapper: { settings: offered = [] }, context }: LoadedTree,
  isTried: (setting: Setting) => boolean = () => true,
): AsyncGenerator<Variant> {
  const conventions = offered.filter((setting) => setting.convention && isTried(setting));
  for (const setting of conventions.toSorted((a, b) => Number(!!a.isPreset) - Number(!!b.isPreset))) {
    for (const choice of setting.choices ?? []) {
      if (choice.value === context.settings[setting.name]) continue;
      const settings = withChoice(offered, work.settings, setting.name, choice.value);
      const tree = await LoadedTree.load(registry, { ...work, settings }).catch((error: unknown) => {
        // The operations need not be possible under every convention.
        if (!(error instanceof InputError)) throw error;
      });
      if (tree) yield { setting, choice, tree };
    }
  }
}

export async function conventionThatGives(
  own: LoadedTree,
  isWanted: (variant: LoadedTree) => boolean,
): Promise<Comparison['convention']> {
  for await (const { setting, choice, tree } of variantsOf(own)) {
    if (!isWanted(tree)) continue;
    const sentence = `It would be right under another convention: ${setting.title} ${choice.title}.`;
    return { sentence, setting: setting.name, value: choice.value };
  }
  return undefined;
}
