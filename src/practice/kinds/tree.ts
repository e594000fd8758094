import { type Comparison, compareTrees } from '../../core/trees/compare.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import { named } from '../../core/trees/steps.ts';
import { nodesOf } from '../../core/trees/walk.ts';
import { cannotTell, no } from '../../core/verdict.ts';
import { plainCopy } from '../../engine/plain-copy.ts';
import { writeCalls } from '../../formats/brackets/write.ts';
import { captionOf } from '../../formats/shared/caption.ts';
import { RIGHT } from '../../wrappers/shared/exercises/verdicts.ts';
import { hasCells } from '../edits.ts';
import type { Question } from '../question.ts';
import { idsFrom, plainOf, type Sketch, sketchOf, TOP } from '../sketch.ts';
import type { Kind } from './kind.ts';
import { respelled } from './labels.ts';

function heldAgainst(
  wanted: readonly PlainNode[],
  sketch: Sketch,
  { rules, start }: Question,
): Comparison & { drawn: readonly PlainNode[]; nodes: PlainNode[] } {
  const { roots, nodes } = plainOf(respelled(sketch, [...start, ...wanted]));
  const drawn = rules?.decode?.(roots, wanted) ?? roots;
  return { ...compareTrees(wanted, drawn, rules?.aspects), drawn, nodes };
}

function faultInWords({ place, our, their, aspect }: NonNullable<Comparison['firstFault']>): string {
  if (!their) return `${place} is missing.`;
  if (!our) return `${named(their.label)} does not belong where it is.`;
  return aspect ? `${place} should not be ${aspect.say(their)}.` : `${place} should not be ${named(their.label)}.`;
}

/** Why a sketch that is not the right tree is no answer at all, if it is none. */
function gapIn(sketch: Sketch, { start, kit }: Question): string | undefined {
  const [drawn, given] = [sketch, sketchOf(start)].map((each) =>
    writeCalls(plainOf(each).roots, ({ label, color }) => `${label} ${color}`),
  );
  if (drawn === '') return 'No tree is drawn yet.';
  if (drawn === given) return 'The tree is still as it was given.';
  // A row with no keys is a node that was left empty, which is a fault.
  const isBare = !(kit && hasCells(kit)) && idsFrom(sketch, TOP).some((id) => id !== TOP && !sketch[id].label.trim());
  return isBare ? 'A node has no label yet.' : undefined;
}

/** The student makes the tree. */
export const TREE: Kind = {
  written({ solution: { roots }, rules }) {
    // Black goes unsaid beside red, but a text with no colour at all says nothing of them.
    const isAllBlack = nodesOf(roots).every(({ color }) => color === 'black');
    return writeCalls(roots, isAllBlack ? (node) => `${captionOf(node)}:B` : rules?.spell);
  },

  mark(question, { sketch }) {
    const { solution, rules } = question;
    const { firstFault, unchecked, drawn, nodes } = heldAgainst(solution.roots, sketch, question);
    if (!firstFault && unchecked.length === 0) return RIGHT;
    const gap = gapIn(sketch, question);
    if (gap) return cannotTell(gap);
    // What only one tree says cannot be compared, but an answer must say it all.
    if (!firstFault) return no(['The keys are in their places, but that is not all.', ...unchecked].join(' '));
    const broken = rules?.check(drawn, solution.tree.context.settings).find(({ rule, holds }) => rule && !holds);
    // A sift, or a step of one, may rightly leave a rule broken.
    const rule =
      broken && solution.tree.keepsRules ? [`It breaks the rule “${broken.property}”: ${broken.reason}.`] : [];
    const node = nodes.indexOf((firstFault.their ?? firstFault.theirParent) as PlainNode);
    return no([faultInWords(firstFault), ...rule].join(' '), { node: node > 0 ? node : undefined });
  },

  matches(question, { sketch }, { flattened, wrapper }) {
    const { firstFault, unchecked } = heldAgainst(plainCopy(flattened, wrapper).roots, sketch, question);
    return !firstFault && unchecked.length === 0;
  },
};
