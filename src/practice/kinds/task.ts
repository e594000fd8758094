import { plainOf } from '../sketch.ts';
import type { Kind } from './kind.ts';

/** The type marks the answer, whether it was typed, chosen or grown. */
export const TASK: Kind = {
  written: ({ solution }) => solution.result ?? '',

  objection({ task }, { text, sketch }) {
    if (task?.kind !== 'grow' && text.trim() === '')
      return { sentences: [`No answer is ${task?.options ? 'chosen' : 'typed'} yet.`] };
    const { roots, nodes } = plainOf(sketch);
    const fault = task?.fault({ text, root: roots[0] });
    return fault && { sentences: [`${fault.sentence}.`], node: fault.node && nodes.indexOf(fault.node) };
  },

  matches: () => false,
};
