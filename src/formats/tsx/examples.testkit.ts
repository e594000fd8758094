import { calls, type Examples } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [['const A = (p: { n: number }) => (\n  <b>{p.n}</b>\n);', /TSTypeLiteral.*JSXElement/]],
  overLimit: [[() => 'abcdefgh = 1\n'.repeat(700_000), '8,000,000 characters']],
  large: calls,
};
