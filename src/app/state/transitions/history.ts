import { sameWork } from '../../../engine/work.ts';
import { type Desk, deskOf, type History, type PageState, type Snapshot, textOf, withDesk } from '../model.ts';
import { dismissed } from './messages.ts';
import { shelved, worksOf } from './shelf.ts';

export type Direction = 'undo' | 'redo';

/** Undo keeps whole inputs, so it is bounded by their length as well as their number. */
const MOST_UNDOS = 500;
const MOST_UNDO_TEXT = 150_000_000;

/** All that belongs to the text in the box, and goes when another takes its place. */
export const NOT_TYPING = { typedAt: undefined, submitted: undefined, fault: undefined, displaced: undefined } as const;

function snapshotOf({ work, draft }: Snapshot): Snapshot {
  return { work, draft };
}

export function sameSnapshot(a: Snapshot, b: Snapshot): boolean {
  return textOf(a) === textOf(b) && (a.work && b.work ? sameWork(a.work, b.work) : a.work === b.work);
}

export function pushed(list: readonly Snapshot[], snapshot: Snapshot): readonly Snapshot[] {
  const last = list.at(-1);
  if ((!snapshot.work && !snapshot.draft) || (last && sameSnapshot(last, snapshot))) return list;
  const all = [...list, snapshotOf(snapshot)];
  let first = all.length - 1;
  for (let text = 0; first > 0 && all.length - first < MOST_UNDOS && text < MOST_UNDO_TEXT; first--) {
    if (textOf(all[first - 1]) !== textOf(all[first])) text += textOf(all[first]).length;
  }
  return all.slice(first);
}

/** Where Undo or Redo leads. A reload or a link brings no history, but their operations can still be taken back. */
export function destination(desk: History, direction: Direction): Snapshot | undefined {
  const found = desk[direction === 'undo' ? 'past' : 'future'].findLast((each) => !sameSnapshot(each, desk));
  if (found || direction === 'redo' || !desk.work) return found;
  if (desk.draft !== undefined) return { work: desk.work };
  const { operations } = desk.work;
  return operations.length > 0 ? { work: { ...desk.work, operations: operations.slice(0, -1) } } : undefined;
}

/**
 * Comes before each change that the user makes: `before` is then one Undo away. The desk is theirs from now on.
 * What a loan had set aside, and text that only Redo held, go to the shelf.
 */
export function remembered(state: PageState, type: string, before: Snapshot = deskOf(state, type)): PageState {
  const desk = deskOf(state, type);
  const own = desk.loan?.own;
  const past = pushed(own ? [...pushed(own.past, own), ...desk.past] : desk.past, before);
  const undone = [...(own?.future ?? []), ...desk.future].flatMap((each) => worksOf(type, each));
  const isHeld = (text: string): boolean =>
    past.some(({ work, draft }) => work?.input === text || draft === text) ||
    desk.description?.samples.some(({ input }) => input === text) === true;
  const aside = [...undone.filter(({ input }) => !isHeld(input)), ...(own ? worksOf(type, own) : [])];
  const next = withDesk(shelved(state, aside), type, { past, future: [], loan: undefined, ...NOT_TYPING });
  return dismissed({ ...next, problem: undefined }, 'file', 'worker', 'draft', 'suggestion');
}

/** `left` is the desk as it was before the work of `target` was shown. */
export function travelled(
  state: PageState,
  type: string,
  direction: Direction,
  target: Snapshot,
  left: Desk,
): PageState {
  const [from, to] = direction === 'undo' ? (['past', 'future'] as const) : (['future', 'past'] as const);
  const at = left[from].lastIndexOf(target);
  // Entries after it are the same as the desk, unless the user typed on while it was drawn.
  const passed = at < 0 ? [] : left[from].slice(at + 1);
  const next = withDesk(state, type, {
    [from]: at < 0 ? left[from] : left[from].slice(0, at),
    [to]: [left, ...passed.toReversed()].reduce(pushed, left[to]),
    draft: target.draft,
    draftSettings: undefined,
    ...NOT_TYPING,
  });
  return dismissed({ ...next, problem: undefined }, 'draft', 'suggestion');
}
