import { SPARK_BRANCH } from '../read/signs.ts';
import type { InputFormat } from './format.ts';
import { BRANCHES } from './measures.ts';

export const sparkFormat: InputFormat = {
  id: 'spark',
  title: 'Spark plan',
  rate: ({ lines }) =>
    lines.some((line) => /^== .*Plan ==$/.test(line) || (SPARK_BRANCH.test(line) && /^[ +]*:/.test(line))) &&
    lines.some((line) => SPARK_BRANCH.test(line)) &&
    'declared',
  measure: BRANCHES,
  read: async (text) => (await import('../read/tools/drawn.ts')).readSparkPlan(text),
};
