import { withCommas } from '../core/text.ts';
import type { Verdict } from '../core/verdict.ts';
import type { Comparison } from './judge.ts';

const OUTCOMES: Readonly<Record<Verdict['answer'], string>> = {
  yes: 'The trees are the same.',
  no: 'The trees differ.',
  'cannot tell': 'Cannot tell.',
};

/** How the page and the command begin the verdict of a check. */
export const ANSWERS: Readonly<Record<Verdict['answer'], string>> = {
  yes: 'Yes.',
  no: 'No.',
  'cannot tell': 'Cannot tell.',
};

/** What the page and the command say of a comparison. A part that does not apply is empty. */
export function wordingOf({
  verdict,
  convention,
  format,
  doubts,
  counts,
}: Comparison): Record<'outcome' | 'difference' | 'convention' | 'remarks' | 'counts', string> {
  const tallied = Object.entries(counts).flatMap(([kind, count]) => (count > 0 ? `${withCommas(count)} ${kind}` : []));
  return {
    outcome: OUTCOMES[verdict.answer],
    difference: verdict.answer === 'yes' ? '' : verdict.reason,
    convention: convention?.sentence ?? '',
    remarks: [`The other was read as ${format ?? 'an empty tree'}.`, ...(verdict.answer === 'no' ? doubts : [])].join(
      ' ',
    ),
    counts: tallied.length > 0 ? `Nodes in the other: ${tallied.join(', ')}.` : '',
  };
}
