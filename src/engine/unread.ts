// Under Any tree, what both texts hold beside their trees is compared as text. So the same title above two tables bars
// no yes, and a row that is left out of only one is a difference.

import type { Range } from '../core/errors.ts';
import { placeAt } from '../core/places.ts';
import { shortened, withCommas } from '../core/text.ts';
import { fromDifference } from '../core/trees/aspects.ts';
import type { Audit } from './account.ts';

/** The first difference between the two, in words. */
export function differenceBeside(mine: Audit, theirs: Audit): string | undefined {
  const [ours, others] = [mine, theirs].map(({ text, leftOut }) => leftOut.map((range) => wordsAt(text, range)));
  const longer = ours.length > others.length ? ours : others;
  const at = longer.findIndex((_, index) => ours[index] !== others[index]);
  if (at >= 0) {
    const say = ({ text, leftOut: { [at]: range } }: Audit, other?: string): string =>
      range
        ? `"${shortened(fromDifference(wordsAt(text, range), other), 60)}" (line ${withCommas(placeAt(text, range.start).line)})`
        : 'nothing';
    return `Beside its tree, the first text has ${say(mine, others[at])} where the other has ${say(theirs, ours[at])}`;
  }
  const [frame, other] = [mine, theirs].map(({ gaps }) => gaps.find(({ kind }) => kind === 'frame')?.sentence);
  return frame && other && frame !== other ? `${frame} In the other: ${other.replace(/\.$/, '')}` : undefined;
}

/** Whether the lines from which something is left out are alike from end to end. */
export function haveSameLinesLeftOut(mine: Audit, theirs: Audit): boolean {
  const [ours, others] = [mine, theirs].map(({ text, leftOut }) =>
    leftOut.map(({ start, end }) => {
      const lineEnd = text.indexOf('\n', end);
      return wordsAt(text, { start: text.lastIndexOf('\n', start) + 1, end: lineEnd < 0 ? text.length : lineEnd });
    }),
  );
  return ours.join('\n') === others.join('\n');
}

function wordsAt(text: string, { start, end }: Range): string {
  return text.slice(start, end).trim().replace(/\s+/g, ' ');
}
