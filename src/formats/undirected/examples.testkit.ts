import { type Examples, starEdges } from '../shared/examples.testkit.ts';

export const examples: Examples = {
  detected: [],
  large: starEdges,
};
