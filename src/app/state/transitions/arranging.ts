import type { Arrangement, PageState, Posing } from '../model.ts';

export function arranged(state: PageState, change: Partial<Arrangement>): PageState {
  return { ...state, ...change };
}

/** A presentation starts paused. */
export function presented(state: PageState, isPresenting: boolean): PageState {
  return { ...state, isPresenting, playing: false, isSketching: false };
}

export function practised(state: PageState, practice: Posing | undefined): PageState {
  return { ...state, practice, playing: false };
}

/** All the fields are kept, so that a later release's defaults do not mix with the user's. */
export function panelFilled<Fields extends Record<string, string>>(
  state: PageState,
  panel: string,
  defaults: Fields,
  change: Partial<Fields>,
): PageState {
  return { ...state, panels: { ...state.panels, [panel]: { ...defaults, ...state.panels[panel], ...change } } };
}
