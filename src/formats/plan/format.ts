import type { InputFormat } from '../../protocol/format.ts';
import { BRANCHES } from '../shared/measures.ts';

export const planFormat: InputFormat = {
  id: 'plan',
  title: 'SQL query plan',
  rate({ head, lines }) {
    if (lines.slice(0, 5).some((line) => /^[| ]*(?:QUERY PLAN|EXPLAIN)[| ]*$/.test(line))) return 'declared';
    if (/^[[{\s]*"(?:Plan"\s*:\s*\{\s*")?Node Type"/.test(head)) return 'declared';
    return / \((?:cost=\d|actual time=\d)/.test(lines[0]) && 'declared';
  },
  measure: BRANCHES,
  read: async (text) => (await import('./read.ts')).readPlan(text),
};
