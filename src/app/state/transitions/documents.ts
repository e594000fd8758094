import { nameOf, withDocument } from '../documents.ts';
import { type PageState, type RecentDocument, type Snapshot, typeStateOf, withTypeState } from '../model.ts';
import { remembered, snapshotOf } from './history.ts';
import { said } from './messages.ts';

/**
 * Comes after the work of another document has been shown in place of what `before` had, which is then one Undo away.
 * Whatever `document` leaves out starts afresh.
 */
export function opened(
  state: PageState,
  before: PageState,
  type: string,
  document: Snapshot | RecentDocument,
): PageState {
  const { work } = typeStateOf(state, type);
  const { submitted, extension = work?.extension, displaced } = document as RecentDocument;
  const next = remembered(state, type, typeStateOf(before, type));
  return withTypeState(next, type, { ...snapshotOf(document), work, submitted, extension, displaced });
}

/** The tab lets go of a document's id. What it shows stays on the screen, and is a new document if `isKept`. */
function detached(state: PageState, id: string, isKept: boolean): PageState {
  const detach = <Each extends Snapshot>(each: Each): Each =>
    each.id === id ? { ...each, id: undefined, unkept: isKept ? undefined : snapshotOf(each) } : each;
  const type = state.documents[id]?.type;
  if (!state.types[type]) return state;
  const typeState = state.types[type];
  const history = { past: typeState.past.map(detach), future: typeState.future.map(detach) };
  return withTypeState(state, type, { ...detach(typeState), ...history, beforeDeleting: undefined });
}

/** `whole` is the document with all its text, if that could be had, so that the deletion can be taken back. */
export function deleted(state: PageState, id: string, whole?: RecentDocument): PageState {
  const document = state.documents[id];
  if (!document) return state;
  const action = whole && ({ title: 'Bring it back', intent: { kind: 'restore', document: whole } } as const);
  const message = { topic: 'deleted', text: `“${nameOf(document)}” was deleted.`, action };
  return said(withDocument(detached(state, id, false), id, undefined), message);
}

/**
 * Another tab has changed or deleted a document. Neither version may replace the other, so the one that this tab shows,
 * or has not saved yet, goes on as a document of its own.
 */
export function changedElsewhere(
  state: PageState,
  id: string,
  theirs: RecentDocument | undefined,
  unsavedAs: string | undefined,
): PageState {
  const mine = state.documents[id];
  if (!mine) return withDocument(state, id, theirs);
  const isHeld = typeStateOf(state, mine.type).id === id;
  const isKept = unsavedAs !== undefined || (theirs !== undefined && mine.type === state.type);
  const next = withDocument(detached(state, id, isKept), id, theirs);
  return unsavedAs && !isHeld ? withDocument(next, unsavedAs, { ...mine, id: unsavedAs }) : next;
}
