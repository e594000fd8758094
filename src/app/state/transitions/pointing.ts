import type { Range } from '../../../core/errors.ts';
import type { Comparison, Verdict } from '../../../engine/judge.ts';
import type { Clicked } from '../../../engine/loaded-tree.ts';
import { Mark } from '../../../scene/marks.ts';
import type { PageState } from '../model.ts';

export function inspected(state: PageState, box: number, clicked: Clicked): PageState {
  return { ...state, selected: box, cursor: box, clicked, marks: clicked.marks, range: clicked.range };
}

export function pointedAt(state: PageState, box: number): PageState {
  return { ...state, cursor: box, reveal: { box, closely: true } };
}

export function caretFound(state: PageState, box: number, range: Range | undefined): PageState {
  return { ...state, cursor: box, reveal: { box, closely: false }, range };
}

/** Lights the node that breaks a property, and the ancestor whose bound it breaks. */
export function faultShown(state: PageState, { offender, ancestor }: Verdict): PageState {
  const marks = new Uint8Array(state.shown?.tree.count ?? 0);
  if (ancestor >= 0) marks[ancestor] = Mark.lit;
  marks[offender] = Mark.faulty;
  return { ...state, marks, selected: -1, clicked: undefined, reveal: { box: offender, closely: true } };
}

export function compared(state: PageState, comparison: Comparison): PageState {
  const reveal = { box: comparison.marks?.findIndex(Boolean) ?? -1, closely: false };
  return { ...state, comparison, marks: undefined, selected: -1, clicked: undefined, reveal };
}

export function comparisonClosed(state: PageState): PageState {
  return { ...state, comparison: undefined };
}

/** The input marks every stretch that is left out for as long as the first of them is its range. */
export function leftOutShown(state: PageState): PageState {
  return { ...state, editorClosed: false, range: state.shown?.view.leftOut?.[0] };
}
