import { withCommas } from '../core/text.ts';
import type { Comparison } from './judge.ts';

/** What the page and the command say of a comparison. A part that does not apply is empty. */
export function verdictOf({
  firstDifference,
  convention,
  format,
  unchecked,
  counts,
}: Comparison): Record<'outcome' | 'difference' | 'convention' | 'remarks' | 'counts', string> {
  const tallied = Object.entries(counts).flatMap(([kind, count]) => (count > 0 ? `${withCommas(count)} ${kind}` : []));
  return {
    outcome: firstDifference ? 'The trees differ.' : 'The trees are the same.',
    difference: firstDifference ? `${firstDifference}.` : '',
    convention: convention?.sentence ?? '',
    remarks: [`The other was read as ${format ?? 'an empty tree'}.`, ...unchecked].join(' '),
    counts: tallied.length > 0 ? `Nodes in the other: ${tallied.join(', ')}.` : '',
  };
}
