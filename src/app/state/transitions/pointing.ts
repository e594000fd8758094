import type { Range } from '../../../core/errors.ts';
import type { PageState } from '../model.ts';

export function caretFound(state: PageState, box: number, range: Range | undefined): PageState {
  return { ...state, cursor: box, reveal: { box, closely: false }, range };
}

/** The input marks every stretch that is left out for as long as the first of them is its range. */
export function leftOutShown(state: PageState): PageState {
  return { ...state, editorClosed: false, range: state.shown?.view.leftOut?.[0] };
}

export function unselected(state: PageState): PageState {
  return { ...state, selected: -1, clicked: undefined, marks: undefined, range: undefined };
}
