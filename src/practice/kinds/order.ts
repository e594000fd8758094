import { counted } from '../../core/text.ts';
import { named } from '../../core/trees/steps.ts';
import { nodesOf } from '../../core/trees/walk.ts';
import { type Question, resultOf } from '../question.ts';
import type { Kind } from './kind.ts';

/** Whether the labels of the right nodes, as `- - -`, fail to tell which nodes they are. */
export function isAmbiguous({ asking, start, solution }: Question): boolean {
  const nodes = nodesOf(start);
  return solution.picks.some((pick) => asking.isAmbiguous?.(nodes[pick], nodes));
}

/** What the real steps say at each node of the answer. */
export function outputSentences({ solution }: Question): string[] {
  const steps = solution.tree.journals.at(-1)?.steps ?? [];
  return steps.flatMap(({ output, sentence }) => (output === undefined ? [] : sentence));
}

/** The student clicks nodes, one after another. */
export const ORDER: Kind = {
  written: (question) =>
    isAmbiguous(question) ? outputSentences(question).join('; ') : (question.solution.result ?? ''),

  objection({ solution, start }, { picks }) {
    const wrong = picks.findIndex((pick, at) => pick !== solution.picks[at]);
    if (wrong < 0 && picks.length === solution.picks.length) return undefined;
    const progress = wrong < 0 ? picks.length : wrong;
    const praise = progress === 0 ? [] : [`${counted(progress, 'click')} ${progress === 1 ? 'is' : 'are'} right.`];
    if (wrong < 0) return { sentences: [...praise, 'More must follow.'], progress };
    const name = named(nodesOf(start)[picks[wrong]].label);
    const fault =
      wrong === solution.picks.length
        ? `It should end before ${name}.`
        : `${name} does not come ${wrong === 0 ? 'first' : 'next'}.`;
    return { sentences: [...praise, fault], node: picks[wrong] + 1, progress };
  },

  matches({ start, asking }, { picks }, variant) {
    const nodes = nodesOf(start);
    return resultOf(variant, asking) === picks.map((pick) => nodes[pick].label).join(' ');
  },
};
