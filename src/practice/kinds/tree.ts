import { type Comparison, compareTrees } from '../../core/trees/compare.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import { named } from '../../core/trees/steps.ts';
import { plainCopy } from '../../engine/plain-copy.ts';
import { writeCalls } from '../../formats/brackets/write.ts';
import type { Question } from '../question.ts';
import { plainOf, type Sketch } from '../sketch.ts';
import type { Kind } from './kind.ts';

function heldAgainst(
  wanted: readonly PlainNode[],
  sketch: Sketch,
  { rules }: Question,
): Comparison & { drawn: readonly PlainNode[]; nodes: PlainNode[] } {
  const { roots, nodes } = plainOf(sketch);
  const drawn = rules?.decode?.(roots, wanted) ?? roots;
  return { ...compareTrees(wanted, drawn, rules?.aspects), drawn, nodes };
}

function faultInWords({ place, our, their, aspect }: NonNullable<Comparison['firstFault']>): string {
  if (!their) return `${place} is missing.`;
  if (!our) return `${named(their.label)} does not belong where it is.`;
  return aspect ? `${place} should not be ${aspect.say(their)}.` : `${place} should not be ${named(their.label)}.`;
}

/** The student makes the tree. */
export const TREE: Kind = {
  written: ({ solution, rules }) => writeCalls(solution.roots, rules?.spell),

  objection(question, { sketch }) {
    const { solution, rules } = question;
    const { firstFault, unchecked, drawn, nodes } = heldAgainst(solution.roots, sketch, question);
    // Compare lets pass what only one tree says, but an answer must say it all.
    if (!firstFault)
      return unchecked.length > 0
        ? { sentences: ['The keys are in their places, but that is not all.', ...unchecked] }
        : undefined;
    const broken = rules?.check(drawn, solution.tree.context.settings).find(({ rule, holds }) => rule && !holds);
    // A sift, or a step of one, may rightly leave a rule broken.
    const rule =
      broken && solution.tree.keepsRules ? [`It breaks the rule “${broken.property}”: ${broken.reason}.`] : [];
    const node = nodes.indexOf((firstFault.their ?? firstFault.theirParent) as PlainNode);
    return { sentences: [faultInWords(firstFault), ...rule], node: node > 0 ? node : undefined };
  },

  matches(question, { sketch }, { flattened, wrapper }) {
    const { firstFault, unchecked } = heldAgainst(plainCopy(flattened, wrapper).roots, sketch, question);
    return !firstFault && unchecked.length === 0;
  },
};
