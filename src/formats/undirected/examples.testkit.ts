import { type Examples, starEdges } from '../shared/texts.testkit.ts';

export const examples: Examples = {
  detected: [],
  offered: ['[[1,0],[1,2]]'],
  large: starEdges,
};
