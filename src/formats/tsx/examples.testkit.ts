import { calls, type Examples } from '../shared/examples.testkit.ts';

export const examples: Examples = {
  detected: [['const A = (p: { n: number }) => (\n  <b>{p.n}</b>\n);', /TSTypeLiteral.*JSXElement/]],
  large: calls,
};
