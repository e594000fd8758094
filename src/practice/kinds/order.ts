import { counted } from '../../core/text.ts';
import { named } from '../../core/trees/steps.ts';
import { nodesOf } from '../../core/trees/walk.ts';
import { cannotTell, no } from '../../core/verdict.ts';
import { RIGHT } from '../../wrappers/shared/exercises/verdicts.ts';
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

  mark({ solution, start }, { picks }) {
    const nodes = nodesOf(start);
    if (picks.length === 0) return cannotTell('No node is clicked yet.');
    if (!picks.every((pick) => pick in nodes))
      return cannotTell('The answer names a node that this tree does not have.');
    const wrong = picks.findIndex((pick, at) => pick !== solution.picks[at]);
    if (wrong < 0 && picks.length === solution.picks.length) return RIGHT;
    const progress = wrong < 0 ? picks.length : wrong;
    const praise = progress === 0 ? [] : [`${counted(progress, 'click')} ${progress === 1 ? 'is' : 'are'} right.`];
    if (wrong < 0) return no([...praise, 'More must follow.'].join(' '), { progress });
    const name = named(nodes[picks[wrong]].label);
    const fault =
      wrong === solution.picks.length
        ? `It should end before ${name}.`
        : `${name} does not come ${wrong === 0 ? 'first' : 'next'}.`;
    return no([...praise, fault].join(' '), { node: picks[wrong] + 1, progress });
  },

  matches({ start, asking }, { picks }, variant) {
    const nodes = nodesOf(start);
    return resultOf(variant, asking) === picks.map((pick) => nodes[pick].label).join(' ');
  },
};
