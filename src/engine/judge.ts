import { InputError } from '../core/errors.ts';
import { COLORS, EDGE_LABELS, sharedDetails, VALUES } from '../core/trees/aspects.ts';
import { compareTrees } from '../core/trees/compare.ts';
import type { PlainNode } from '../core/trees/plain.ts';
import { named } from '../core/trees/steps.ts';
import type { Setting, SettingChoice } from '../protocol/settings.ts';
import type { FlatTree } from '../scene/flat-tree.ts';
import { Mark, type Marks } from '../scene/marks.ts';
import { withChoice } from '../wrappers/shared/settings.ts';
import { marksFor } from './inspect.ts';
import { LoadedTree } from './loaded-tree.ts';
import { plainCopy } from './plain-copy.ts';
import { readSecondTree, type SecondTree } from './second-tree.ts';

export interface Verdict {
  readonly property: string;
  readonly holds: boolean;
  readonly reason: string;
  /** The type demands it. Any other property is only remarked on. */
  readonly isRule: boolean;
  /** This and `ancestor` are boxes, or -1. */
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
  /** They count the nodes that the other tree has added, lacks, and has changed. */
  readonly counts: Readonly<Record<'added' | 'removed' | 'changed', number>>;
  /** It is absent when the trees are the same. */
  readonly firstDifference?: string;
  /** There is a sentence for each thing that was let pass. */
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
  const isGeneral = tree.work.type === tree.registry.general;
  const mine = copyToCompare(tree, isGeneral);
  const other = await readSecondTree(tree, mine.roots, input, from, extension);
  const theirs = copyToCompare(other, isGeneral);
  const details = isGeneral ? sharedDetails(mine.roots, theirs.roots) : undefined;
  const aspects = details ? [VALUES, COLORS, EDGE_LABELS, details.aspect] : (await tree.wrapper.rules?.())?.aspects;
  const areDocuments = [tree, other].every(({ flattened }) => flattened.tree.picture === 'document');
  const { changed, removed, added, firstDifference, unchecked, respelled } = compareTrees(
    mine.roots,
    theirs.roots,
    aspects,
    areDocuments,
  );
  const isWanted = (variant: LoadedTree): boolean =>
    compareTrees(plainCopy(variant.flattened, variant.wrapper).roots, theirs.roots, aspects).firstDifference ===
    undefined;
  // Keys are numbers, but a label such as 1.10 may be a version or a section.
  const doubts =
    isGeneral && respelled ? [`${respelled.map(named).join(' and ')} were taken for the same number.`] : [];
  return {
    // Two trees are easier to compare in one picture.
    other: { ...other.flattened.tree, picture: tree.flattened.tree.picture },
    format: other.format,
    marks: marksOf(
      mine.boxes.nodes,
      changed.map(([our]) => our),
      removed,
      Mark.removed,
    ),
    otherMarks: marksOf(
      theirs.boxes.nodes,
      changed.map(([, their]) => their),
      added,
      Mark.added,
    ),
    counts: { added: added.length, removed: removed.length, changed: changed.length },
    firstDifference,
    unchecked: [...unchecked, ...(details?.remarks ?? []), ...doubts],
    convention: firstDifference === undefined || isGeneral ? undefined : await conventionThatGives(tree, isWanted),
  };
}

/** A plain copy has no details, as a large table makes them only when asked. */
function copyToCompare({ flattened, wrapper }: SecondTree, withDetails: boolean): ReturnType<typeof plainCopy> {
  const copy = plainCopy(flattened, wrapper);
  for (const [box, node] of withDetails ? copy.boxes.nodes.entries() : [])
    if (node) node.details = (flattened.nodes[box] as Partial<PlainNode>).details;
  return copy;
}

function marksOf(
  nodes: readonly (PlainNode | undefined)[],
  changed: readonly PlainNode[],
  unpaired: readonly PlainNode[],
  ofUnpaired: number,
): Marks | undefined {
  return marksFor({ nodes }, unpaired, changed)?.map((mark) => (mark === Mark.lit ? ofUnpaired : mark));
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
