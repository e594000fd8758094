import type { TypeDescription } from '../../engine/engine.ts';
import type { Drawing } from '../../engine/view.ts';
import { sameWork, type Work } from '../../engine/work.ts';
import { sameBox } from '../../scene/flat-tree.ts';
import type { DrawOptions } from '../../scene/style.ts';
import { ask } from './jobs.ts';
import { deskOf, dismiss, type Shown, updateDesk, usePage } from './store.ts';

interface ShowOptions {
  /** Another tree, not a change of the one shown: the camera and the collapsed nodes start afresh. */
  readonly fresh?: boolean;
  /** Only the drawing changes, so the inspector and the marks still hold. */
  readonly sameNodes?: boolean;
  readonly display?: DrawOptions;
  readonly folded?: readonly number[];
}

/** Undo keeps whole inputs, so it is bounded by their length as well as their number. */
const MOST_UNDOS = 500;
const MOST_UNDO_TEXT = 150_000_000;

export async function describe(type: string): Promise<TypeDescription> {
  const description = deskOf(usePage.getState(), type).description ?? (await ask((engine) => engine.describe(type)));
  updateDesk(type, { description });
  return description;
}

/** Has the engine draw `work`, and only then makes it the page's work. For use inside a job. */
export async function show(work: Work, options: ShowOptions = {}): Promise<Shown> {
  await describe(work.type);
  const before = usePage.getState();
  const { fresh = false } = options;
  const { view: _, depth: __, ...lasting } = before.display;
  const display = options.display ?? (fresh ? lasting : before.display);
  const folded = options.folded ?? (fresh ? [] : (deskOf(before, work.type).folded ?? []));
  const subject = { work, display: { ...display, toggled: folded } };
  const view = await ask((engine) => engine.view(subject, before.shown?.view.drawingKey));

  const old = before.shown;
  const { tree, whole } = (view.drawing ?? old) as Drawing;
  const accepted = { ...work, step: view.step?.index ?? null };
  const shown = { work: accepted, view, tree, whole, treeKey: (old?.treeKey ?? 0) + (fresh ? 1 : 0) };
  const { cursor, reveal } = usePage.getState();
  const focus = view.step?.focus ?? -1;
  updateDesk(work.type, { work: accepted, folded });
  usePage.setState({ shown, display, cursor: old && !fresh ? sameBox(old.tree, cursor, tree) : -1 });
  if (options.sameNodes && old?.tree.count === tree.count) return shown;
  usePage.setState({
    selected: -1,
    clicked: undefined,
    range: undefined,
    comparison: undefined,
    marks: view.step?.marks,
    reveal: focus >= 0 ? { box: focus, closely: false } : options.sameNodes ? reveal : undefined,
  });
  return shown;
}

/** Shows `work` as something that the user did, and so can undo. For use inside a job. */
export async function change(work: Work, options: ShowOptions = {}): Promise<void> {
  const before = deskOf(usePage.getState(), work.type).work;
  usePage.setState({ playing: false });
  await show(work, options);
  if (!before || !sameWork(before, work)) remember(work.type, before);
  else if (!deskOf(usePage.getState(), work.type).own?.work) updateDesk(work.type, { own: undefined });
  usePage.setState({ problem: undefined });
}

/** Puts `before` on the undo list. The work is now the user's, and what a link had set aside goes to the shelf. */
export function remember(type: string, before: Work | undefined): void {
  const state = usePage.getState();
  const { past = [], own } = deskOf(state, type);
  if (own?.work) {
    const typed = own.draft ? [{ ...own.work, input: own.draft, operations: [], step: null }] : [];
    usePage.setState({ shelf: [...state.shelf, own.work, ...typed] });
  }
  updateDesk(type, { past: before ? trimmed([...past, before]) : past, future: [], own: undefined });
  dismiss('file', 'link', 'worker', 'draft', 'suggestion');
}

function trimmed(past: readonly Work[]): Work[] {
  let first = past.length - 1;
  for (let text = 0; first > 0 && past.length - first < MOST_UNDOS && text < MOST_UNDO_TEXT; first--) {
    if (past[first - 1].input !== past[first].input) text += past[first].input.length;
  }
  return past.slice(first);
}
