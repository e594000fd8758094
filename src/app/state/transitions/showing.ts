import type { TypeDescription } from '../../../engine/engine.ts';
import type { Drawing, Presentation } from '../../../engine/presentation.ts';
import type { Work } from '../../../engine/work.ts';
import type { FlatTree } from '../../../scene/flat-tree.ts';
import { sameBox } from '../../../scene/relatives.ts';
import type { Display, DrawOptions } from '../../../scene/style.ts';
import { type PageState, type Shown, typeStateOf, withTypeState } from '../model.ts';

export interface ShowOptions {
  /** Another tree, not a change of the one shown: the focus and the view start afresh. */
  readonly fresh?: boolean;
  /** Only the drawing changes, so the inspector and the marks still hold. */
  readonly sameNodes?: boolean;
  readonly display?: Display;
}

/** Ids hold only within one reading of one input. */
export function sameReading(a: Work | undefined, b: Work): boolean {
  return (
    a?.type === b.type &&
    a.input === b.input &&
    a.extension === b.extension &&
    JSON.stringify(a.settings) === JSON.stringify(b.settings)
  );
}

/** What is open, and whether the whole tree is shown, are choices about one tree. The rest carries over to the next. */
function lastingOf({ view: _, depth: __, toggled: ___, ...lasting }: Display): DrawOptions {
  return lasting;
}

/** The user has changed how the tree is drawn. Only what they changed becomes their own choice. */
export function displayChosen(state: PageState, change: Display): PageState {
  const { display } = typeStateOf(state);
  const next = { ...state, preferred: { ...state.preferred, ...lastingOf(change) } };
  return display ? withTypeState(next, state.type, { display: { ...display, ...lastingOf(change) } }) : next;
}

/** How `work` is to be drawn. */
export function displayFor(state: PageState, work: Work, { fresh, display }: ShowOptions = {}): Display {
  const typeState = typeStateOf(state, work.type);
  return {
    toggled: sameReading(typeState.work, work) ? typeState.toggled : undefined,
    ...(display ?? (fresh ? lastingOf(typeState.display ?? state.preferred) : state.display)),
  };
}

/** An id that has left the tree may later be given to another node. */
function stillIn(tree: FlatTree, toggled: readonly number[] | undefined): readonly number[] | undefined {
  if (!toggled?.length) return toggled;
  const gone = new Set(toggled);
  for (const id of tree.id) gone.delete(id);
  return gone.size === 0 ? toggled : toggled.filter((id) => !gone.has(id));
}

/** The engine has drawn `work`, which only now becomes the page's. */
export function showed(
  state: PageState,
  work: Work,
  view: Presentation,
  { toggled, ...display }: Display,
  options: ShowOptions,
): PageState {
  const old = state.shown;
  const { tree, whole: laidOut } = (view.drawing ?? old) as Drawing;
  const whole = view.redrawn ? view.redrawn.whole && { ...view.redrawn.whole, tree } : laidOut;
  const accepted = { ...work, step: view.step?.index ?? null };
  const shown: Shown = { work: accepted, view, tree, whole, treeKey: (old?.treeKey ?? 0) + (options.fresh ? 1 : 0) };
  const cursor = old && sameReading(old.work, work) ? sameBox(old.tree, state.cursor, tree) : -1;
  const typeState = {
    work: accepted,
    extension: work.extension,
    toggled: view.drawing ? stillIn(tree, toggled) : toggled,
  };
  const next = { ...withTypeState(state, work.type, typeState), shown, display, cursor };
  if (options.sameNodes && old?.tree.count === tree.count) return next;
  const focus = view.step?.focus ?? -1;
  const reveal = focus >= 0 ? { box: focus, closely: false } : undefined;
  return {
    ...next,
    selected: -1,
    clicked: undefined,
    range: undefined,
    comparison: undefined,
    marks: view.step?.marks,
    reveal,
  };
}

export function described(state: PageState, type: string, description: TypeDescription): PageState {
  return withTypeState(state, type, { description });
}

export function timed(state: PageState, type: string, cost: number): PageState {
  return withTypeState(state, type, { cost });
}

export function turnedTo(state: PageState, type: string): PageState {
  return { ...state, type, playing: false, problem: undefined };
}

export function working(state: PageState, busy: string | undefined): PageState {
  return busy === state.busy ? state : { ...state, busy };
}

/** No job is left, so whatever was to be drawn either is or will not be. */
export function rested(state: PageState): PageState {
  const type = state.shown?.work.type ?? state.type;
  return type === state.type ? state : { ...state, type };
}

export function played(state: PageState, playing: boolean): PageState {
  return playing === state.playing ? state : { ...state, playing };
}
