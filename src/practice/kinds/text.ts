import { counted } from '../../core/text.ts';
import { compareKeys, keyFromText } from '../../core/trees/key.ts';
import { named } from '../../core/trees/steps.ts';
import type { LoadedTree } from '../../engine/loaded-tree.ts';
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

/** The typed items, and how many of them agree with the answer from the first on. */
interface Agreement {
  readonly theirs: readonly string[];
  readonly agreed: number;
  readonly isWhole: boolean;
}

function agreement(wanted: string, typed: string, { pieces = (words) => [...words] }: Asking): Agreement {
  let [ours, theirs] = [pieces(itemsOf(wanted)), pieces(itemsOf(typed))];
  // `ab+` is as good as `a b +`.
  if (ours.length > 1 && theirs.length === 1 && ours.every((item) => [...item].length === 1)) {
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

/** This matches `A =`, `A[1..5] =` and `height:`. */
const NAME = /^\s*\p{L}[\p{L}\d\s_.…()[\]-]*[=:]/u;
const FILLERS = ['and', 'then', 'is', 'are', 'the', 'it'];

const singular = (word: string): string => word.toLowerCase().replace(/s$/, '');

/**
 * The answer without the words round it: a name before it, "and", and the words of the result's own title, so that
 * `3 edges` answers "Height in edges" and `3 nodes` does not. Among keys that are words, only a last "and" is dropped.
 */
function withoutWords(typed: string, wanted: string, title: string): string {
  const items = itemsOf(typed.replace(NAME, '').replace(/\.\s*$/, ''));
  if (/\p{L}{2}/u.test(wanted)) return items.filter((item, at) => item !== 'and' || at !== items.length - 2).join(' ');
  const idle = [...FILLERS, ...(title.match(/\p{L}{2,}/gu) ?? [])].map(singular);
  return items.filter((item) => item.length < 2 || !idle.includes(singular(item))).join(' ');
}

/** The typed text as it best agrees with the answer of `solved`. Of `5/6 ≈ 0.833`, either side will do. */
function bestAgreement(solved: LoadedTree, typed: string, asking: Asking): Agreement {
  const wanted = resultOf(solved, asking) ?? '';
  const title = solved.outcome?.result?.slice(0, -wanted.length) ?? '';
  const readings = [typed, withoutWords(typed, wanted, title)].flatMap((text) =>
    [wanted, ...wanted.split(' ≈ ')].map((each) => agreement(each, text, asking)),
  );
  const isWhole = (each: Agreement): boolean => each.isWhole && wanted !== '';
  return readings.find(isWhole) ?? { ...readings.reduce((a, b) => (b.agreed > a.agreed ? b : a)), isWhole: false };
}

/** The student types the answer. */
export const TEXT: Kind = {
  written: ({ solution }) => solution.result ?? '',

  objection({ solution, asking }, { text }) {
    const { theirs, agreed, isWhole } = bestAgreement(solution.tree, text, asking);
    if (isWhole) return undefined;
    if (theirs.length === 0) return { sentences: ['No answer is typed yet.'] };
    if (agreed === 0)
      return { sentences: [`It ${theirs.length > 1 ? 'does not begin with' : 'is not'} ${named(theirs[0])}.`] };
    const fault = agreed in theirs ? `${named(theirs[agreed])} does not come next.` : 'More must follow.';
    return { sentences: [`The first ${agreed === 1 ? 'item is' : `${counted(agreed, 'item')} are`} right.`, fault] };
  },

  matches: ({ asking }, { text }, variant) => bestAgreement(variant, text, asking).isWhole,
};
