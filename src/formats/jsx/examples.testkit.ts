import { calls, type Examples } from '../shared/examples.testkit.ts';

export const examples: Examples = {
  detected: [['const a =\n<b>hi</b>;', /JSXElement.*JSXText=hi/]],
  large: calls,
};
