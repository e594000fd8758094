import { calls, type Examples } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [['const a =\nf(b, `c`);', /^Program.*CallExpression/]],
  broken: [['const a = (1 +;']],
  large: calls,
};
