import type { Finding } from '../../../engine/check.ts';
import type { Comparison } from '../../../engine/judge.ts';
import { Mark } from '../../../scene/marks.ts';
import type { PageState } from '../model.ts';

/** Lights the node that breaks a property, and the ancestor whose bound it breaks. */
export function faultShown(state: PageState, { offender, ancestor }: Finding): PageState {
  const marks = new Uint8Array(state.shown?.tree.count ?? 0);
  if (ancestor >= 0) marks[ancestor] = Mark.lit;
  marks[offender] = Mark.faulty;
  return { ...state, marks, selected: -1, clicked: undefined, reveal: { box: offender, closely: true } };
}

export function compared(state: PageState, comparison: Comparison): PageState {
  const reveal = { box: comparison.verdict.place ?? -1, closely: false };
  return { ...state, comparison, marks: undefined, selected: -1, clicked: undefined, reveal };
}

export function comparisonClosed(state: PageState): PageState {
  return { ...state, comparison: undefined };
}
