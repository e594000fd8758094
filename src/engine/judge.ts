import { InputError } from '../core/errors.ts';
import type { Gap } from '../core/gaps.ts';
import { ALL_STATED } from '../core/trees/aspects.ts';
import { compareTrees } from '../core/trees/compare.ts';
import type { PlainNode } from '../core/trees/plain.ts';
import { no, type Verdict, yesUnless } from '../core/verdict.ts';
import type { Setting, SettingChoice } from '../protocol/settings.ts';
import type { FlatTree } from '../scene/flat-tree.ts';
import { Mark, type Marks } from '../scene/marks.ts';
import { withChoice } from '../wrappers/shared/settings.ts';
import { type Audit, auditOf, gapsIn, sentencesOf, unlessGuessed } from './account.ts';
import { marksFor } from './inspect.ts';
import { LoadedTree } from './loaded-tree.ts';
import { plainCopy } from './plain-copy.ts';
import { readSecondTree, type SecondTree } from './second-tree.ts';
import { differenceBeside, haveSameLinesLeftOut } from './unread.ts';

export interface Comparison {
  /** Whether the trees are the same. The place of a no is a box of the first tree, or -1. */
  readonly verdict: Verdict<number>;
  readonly other: FlatTree;
  readonly format?: string;
  readonly marks?: Marks;
  readonly otherMarks?: Marks;
  /** They count the nodes that the other tree has added, lacks, and has changed. */
  readonly counts: Readonly<Record<'added' | 'removed' | 'changed', number>>;
  /** It is absent when none was found. */
  readonly firstDifference?: string;
  /** There is a sentence for each thing that was not read, was guessed, or was not compared. */
  readonly doubts: readonly string[];
  /** A convention under which they would be the same. */
  readonly convention?: { readonly sentence: string; readonly setting: string; readonly value: string };
}

/** What the files of the two trees hold beyond their texts. */
export interface FileGaps {
  readonly mine?: readonly Gap[];
  readonly theirs?: readonly Gap[];
}

export async function compareWith(
  tree: LoadedTree,
  input: string,
  from: string,
  extension?: string,
  files: FileGaps = {},
): Promise<Comparison> {
  const isGeneral = tree.work.type === tree.registry.general;
  const mine = copyToCompare(tree, isGeneral);
  const other = await readSecondTree(tree, mine.roots, input, from, extension);
  const theirs = copyToCompare(other, isGeneral);
  const aspects = isGeneral ? ALL_STATED : (await tree.wrapper.rules?.())?.aspects;
  const areDocuments = [tree, other].every(({ flattened }) => flattened.tree.picture === 'document');
  const equality = areDocuments ? 'documents' : isGeneral ? 'text' : 'keys';
  const { changed, removed, added, unchecked, ...found } = compareTrees(mine.roots, theirs.roots, aspects, equality);
  const isWanted = (variant: LoadedTree): boolean => {
    const held = compareTrees(plainCopy(variant.flattened, variant.wrapper).roots, theirs.roots, aspects);
    return held.firstDifference === undefined && held.unchecked.length === 0;
  };

  const ourAudit = await auditOf(tree.account, tree.work.input, files.mine);
  const theirAudit = await auditOf(other.account, input, files.theirs);
  const firstDifference =
    found.firstDifference ?? other.misstated ?? (isGeneral ? differenceBeside(ourAudit, theirAudit) : undefined);
  const failures = [tree.failure ?? [], other.failure ?? []].flat();
  const doubts = [...failures, ...doubtsAbout(ourAudit, theirAudit, isGeneral), ...unchecked];
  // Under Any tree, two texts that were read in one way differ whatever that way was.
  const guesses = isGeneral && tree.format === other.format ? [] : [...ourAudit.gaps, ...theirAudit.gaps];
  const marks = marksOf(
    mine.boxes.nodes,
    changed.map(([our]) => our),
    removed,
    Mark.removed,
  );
  return {
    verdict: firstDifference
      ? unlessGuessed(no(`${firstDifference}.`, marks?.findIndex(Boolean) ?? -1), guesses)
      : yesUnless(doubts, 'The trees are the same.'),
    // Two trees are easier to compare in one picture.
    other: { ...other.flattened.tree, picture: tree.flattened.tree.picture },
    format: other.format,
    marks,
    otherMarks: marksOf(
      theirs.boxes.nodes,
      changed.map(([, their]) => their),
      added,
      Mark.added,
    ),
    counts: { added: added.length, removed: removed.length, changed: changed.length },
    firstDifference,
    doubts,
    convention: found.firstDifference && !isGeneral ? await conventionThatGives(tree, isWanted) : undefined,
  };
}

/** A tree that was built from keys is what was asked for. Two equal texts are equal whatever was guessed of them. */
function doubtsAbout(mine: Audit, theirs: Audit, isGeneral: boolean): string[] {
  const areEqual = mine.text.trimEnd() === theirs.text.trimEnd();
  const isLeftOutAlike = isGeneral && haveSameLinesLeftOut(mine, theirs);
  const doubts = (audit: Audit, which: string): string[] => {
    const gaps = gapsIn(isLeftOutAlike ? { ...audit, leftOut: [] } : audit);
    const open = gaps.filter(({ kind }) => (areEqual ? kind === 'missing' : kind !== 'built'));
    return open.length > 0 ? [`In the ${which} text: ${sentencesOf(open).join(' ')}`] : [];
  };
  const [undrawn, alsoUndrawn] = [mine, theirs].map(({ gaps }) => gaps.filter(({ kind }) => kind === 'undrawn'));
  const unseen = areEqual || alsoUndrawn.length === 0 ? [] : sentencesOf(undrawn);
  return [...doubts(mine, 'first'), ...doubts(theirs, 'other'), ...unseen];
}

/** A plain copy has no details, as a large table makes them only when asked. */
function copyToCompare(
  { flattened, wrapper }: Pick<SecondTree, 'flattened' | 'wrapper'>,
  withDetails: boolean,
): ReturnType<typeof plainCopy> {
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
