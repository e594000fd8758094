import { counted } from '../../core/text.ts';
import { named } from '../../core/trees/steps.ts';
import { cannotTell, no } from '../../core/verdict.ts';
import type { LoadedTree } from '../../engine/loaded-tree.ts';
import { NOTHING_TYPED, RIGHT } from '../../wrappers/shared/exercises/verdicts.ts';
import { ANSWER_NAME, readingsOf } from '../../wrappers/shared/exercises/written.ts';
import { type Question, resultOf } from '../question.ts';
import { ItemReader } from './items.ts';
import type { Kind, Mark } from './kind.ts';

/** Marks the text against the answer of `solved`, by the reading of it that agrees best. */
function markedAgainst(solved: LoadedTree, question: Question, text: string): Mark {
  const wanted = resultOf(solved, question.asking) ?? '';
  const readings = readingsOf(text, ANSWER_NAME);
  if (wanted !== '' && text.trim() === wanted) return RIGHT;
  if (readings.length === 0) return NOTHING_TYPED;
  if (question.asking.mark) return question.asking.mark(readings, wanted);

  const reader = new ItemReader(question, wanted, solved.outcome?.result?.slice(0, -wanted.length) ?? '');
  // The barest reading comes first, and so wins a tie.
  const lists = readings.flatMap((reading) => reader.listsIn(reading)).reverse();
  const agreements = lists.map((items) => ({ items, agreed: reader.agreed(items), stray: reader.strayIn(items) }));
  const { length } = reader.wanted;
  if (agreements.some(({ items, agreed }) => agreed === length && items.length === length)) return RIGHT;
  const [best] = agreements.sort((a, b) => b.agreed - a.agreed || Number(!!a.stray) - Number(!!b.stray));
  if (!best) return NOTHING_TYPED;
  const { items, agreed, stray } = best;
  if (stray) return cannotTell(`${named(stray)} cannot be read as a part of this answer.`);
  const place = { progress: agreed };
  if (agreed === 0) return no(`It ${items.length > 1 ? 'does not begin with' : 'is not'} ${named(items[0])}.`, place);
  const fault = agreed in items ? `${named(items[agreed])} does not come next.` : 'More must follow.';
  return no(`The first ${agreed === 1 ? 'item is' : `${counted(agreed, 'item')} are`} right. ${fault}`, place);
}

/** The student types the answer. */
export const TEXT: Kind = {
  written: ({ solution }) => solution.result ?? '',
  mark: (question, { text }) => markedAgainst(question.solution.tree, question, text),
  matches: (question, { text }, variant) => markedAgainst(variant, question, text).answer === 'yes',
};
