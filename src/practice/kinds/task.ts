import { cannotTell, no } from '../../core/verdict.ts';
import type { Task } from '../../protocol/exercises.ts';
import { plainOf } from '../sketch.ts';
import type { Kind } from './kind.ts';

/** The type marks the answer, whether it was typed, chosen or grown. */
export const TASK: Kind = {
  written: ({ solution }) => solution.result ?? '',

  mark(question, { text, sketch }) {
    const task = question.task as Task;
    const { roots, nodes } = plainOf(sketch);
    if (task.options && !task.options.includes(text)) return cannotTell('None of the options is chosen yet.');
    if (task.growth) {
      if (
        roots.length !== 1 ||
        roots[0].label !== task.growth.root ||
        nodes.some((node) => node.children.includes(null))
      )
        return cannotTell(`That is no tree that grows from ${task.growth.root}.`);
      if (roots[0].children.length === 0) return cannotTell('No rule is chosen yet.');
    }
    const verdict = task.mark({ text, root: roots[0] });
    return verdict.place
      ? no(verdict.reason, { node: nodes.indexOf(verdict.place) })
      : { ...verdict, place: undefined };
  },

  matches: () => false,
};
