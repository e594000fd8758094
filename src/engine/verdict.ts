import type { Comparison } from './judge.ts';

/** What the page and the command say of a comparison. A part that does not apply is empty. */
export function verdictOf({
  firstDifference,
  convention,
  format,
  unchecked,
}: Comparison): Record<'outcome' | 'difference' | 'convention' | 'remarks', string> {
  return {
    outcome: firstDifference ? 'The trees differ.' : 'The trees are the same.',
    difference: firstDifference ? `${firstDifference}.` : '',
    convention: convention?.sentence ?? '',
    remarks: [`The other was read as ${format ?? 'an empty tree'}.`, ...unchecked].join(' '),
  };
}
