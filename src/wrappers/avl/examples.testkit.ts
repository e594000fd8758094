import type { Examples } from '../shared/worked-examples.testkit.ts';

export const examples: Examples = {
  violations: [['', '1(*,2(*,3))', /Balanced.*1 has 0 levels/]],
};
