import { NO_ANSWERS } from '../../view/viewing.ts';
import { isInBoxes, isOutdated, type PageState } from './model.ts';

// An answer belongs to its input. The store calls this after every transition, so no action has to take an answer away,
// and one that comes too late is never seen. The presenter leaves out what the engine said with an outdated tree.

export const COMPARE_PANEL = 'compare';

export function withoutOldAnswers(changed: PageState, before: PageState): PageState {
  let state = changed;
  const { problem, messages, panels, clicked, marks, range, comparison, playing } = state;
  if (problem && !isInBoxes(state, problem.about)) state = { ...state, problem: undefined };
  const current = messages.filter(({ about }) => !about || isInBoxes(changed, about));
  if (current.length < messages.length) state = { ...state, messages: current };
  if (comparison && panels[COMPARE_PANEL] !== before.panels[COMPARE_PANEL]) state = { ...state, comparison: undefined };
  const hasAnswers = clicked || marks || range || comparison || playing;
  return hasAnswers && isOutdated(state) ? { ...state, ...NO_ANSWERS, playing: false } : state;
}
