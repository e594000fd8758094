import { counted } from '../../core/text.ts';
import { compareKeys, keyFromText } from '../../core/trees/key.ts';
import { named } from '../../core/trees/steps.ts';
import type { Asking } from '../../protocol/exercises.ts';
import { resultOf } from '../question.ts';
import type { Kind } from './kind.ts';

const YES_OR_NO = /^(?:yes|no)$/i;

/** Brackets round the whole, quotes, and whatever parts the items do not count. */
function itemsOf(text: string): string[] {
  const body = text.trim().replace(/^[[({⟨](.*)[\])}⟩]$/s, '$1');
  const items = body
    .replaceAll('−', '-')
    .replaceAll('×', '*')
    .split(/(?:[\s,;|"“”→]|->)+/);
  return items.filter(Boolean).map((item) => (YES_OR_NO.test(item) ? item.toLowerCase() : item));
}

/** The items, and how many of them agree from the first on. */
function agreement(
  wanted: string,
  typed: string,
  { isTight }: Asking,
): { theirs: string[]; agreed: number; isWhole: boolean } {
  let [ours, theirs] = [itemsOf(wanted), itemsOf(typed)];
  // `ab+` is as good as `a b +`.
  if (isTight || (ours.length > 1 && theirs.length === 1 && ours.every((item) => [...item].length === 1))) {
    [ours, theirs] = [ours, theirs].map((items) => [...items.join('')]);
  }
  let agreed = 0;
  while (
    agreed in ours &&
    agreed in theirs &&
    compareKeys(keyFromText(ours[agreed]), keyFromText(theirs[agreed])) === 0
  )
    agreed += 1;
  return { theirs, agreed, isWhole: agreed === ours.length && agreed === theirs.length };
}

/** Of `5/6 ≈ 0.833`, either side will do. */
function isAccepted(wanted: string | undefined, typed: string, asking: Asking): boolean {
  return (
    wanted !== undefined && [wanted, ...wanted.split(' ≈ ')].some((each) => agreement(each, typed, asking).isWhole)
  );
}

/** The student types the answer. */
export const TEXT: Kind = {
  written: ({ solution }) => solution.result ?? '',

  objection({ solution: { result = '' }, asking }, { text }) {
    if (isAccepted(result, text, asking)) return undefined;
    const { theirs, agreed } = agreement(result, text, asking);
    if (theirs.length === 0) return { sentences: ['No answer is typed yet.'] };
    if (agreed === 0)
      return { sentences: [`It ${theirs.length > 1 ? 'does not begin with' : 'is not'} ${named(theirs[0])}.`] };
    const fault = agreed in theirs ? `${named(theirs[agreed])} does not come next.` : 'More must follow.';
    return { sentences: [`The first ${agreed === 1 ? 'item is' : `${counted(agreed, 'item')} are`} right.`, fault] };
  },

  matches: ({ asking }, { text }, variant) => isAccepted(resultOf(variant, asking), text, asking),
};
