import { calls, type Examples } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [['const a =\n<b>hi</b>;', /JSXElement.*JSXText=hi/]],
  files: [['let a = <b/>;', 'js']],
  large: calls,
};
