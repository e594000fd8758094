import { type Examples, name, times } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [['{"Ann": {"children": [{"Bo": {"children": ["Di", {"Ed": {"data": 1}}]}}, "Cy"]}}', 'Ann(Bo(Di,Ed),Cy)']],
  large: (count) => `{"r": {"children": [${times(count, (at) => `"${name(at)}"`, ',')}]}}`,
};
